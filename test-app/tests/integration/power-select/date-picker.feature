@withoutMirage
Feature: Picking a date in ember-power-calendar

  Background:
    Given a page of date pickers

  Scenario Outline: Picking days near and far in <picker>
    When I select date "2020-06-30" in the date picker <picker>
    Then the Value of <field> should say "2020-06-30"
    When I select "2018-01-01" in the date picker <picker>
    Then the Value of <field> should say "2018-01-01"
    When I select date "1950-12-31" in the date picker <picker>
    Then the Value of <field> should say "1950-12-31"
    And the Value of Fixed should say ""

    Examples:
      | picker                          | field            |
      | Inline                          | Inline           |
      | the Calendar in Inline          | Inline           |
      | Wormholed                       | Wormholed        |
      | the Trigger of Wormholed        | Wormholed        |
      | In-Place                        | In-Place         |
      | Power-Datepicker                | Power-Datepicker |
      | the Trigger of Power-Datepicker | Power-Datepicker |

  Scenario: A calendar that cannot move still shows the edge of the next month
    When I select date "2020-07-01" in the date picker Fixed
    Then the Value of Fixed should say "2020-07-01"

  Scenario: Days that cannot be picked
    Then these steps fail:
      """
      When I select date "2019-02-29" in the date picker Inline
      => There is no such date as 2019-02-29.

      When I select date "2019-13-01" in the date picker Inline
      => There is no such date as 2019-13-01.

      When I select date "1/2/2019" in the date picker Inline
      => Write the date as "2018-01-31", not as "1/2/2019".

      When I select date "2020-06-14" in the date picker Fixed
      => The calendar has 2020-06-14 disabled.

      When I select date "2021-01-01" in the date picker Fixed
      => The calendar did not move to 2021-01-01. It needs an @onCenterChange that sets its @center.
      """

  Scenario: Labels that are not one picker
    When I select date "2020-06-20" in the date picker In-Place
    Then these steps fail:
      """
      When I select date "2020-06-20" in the date picker Dropdown-Pair
      => Expected the <div> to be or contain exactly one date picker, but it contains 2.

      When I select date "2020-06-20" in the date picker Inline-Pair
      => Expected the <div> to be or contain exactly one date picker, but it contains 2.

      When I select date "2020-06-20" in the date picker Value of Inline
      => Expected the <output> to be or contain exactly one date picker, but it contains 0.

      When I select date "2020-06-20" in the date picker Disabled
      => The dropdown is disabled.

      When I select date "2020-06-20" in the date picker Menu
      => The dropdown shows no calendar.
      """
