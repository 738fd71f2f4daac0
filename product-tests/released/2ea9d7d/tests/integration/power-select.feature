Feature: Dropdowns and date pickers

  Background:
    When I render:
      """
      <TripForm />
      """

  Scenario: A single select
    When I select "Spain" from "Country"
    Then the Trip should say "Spain"
    When I select item "Portugal" in the dropdown "Country"
    Then the dropdown Country should have "Portugal" selected
    And the dropdown Country should NOT be disabled
    And the 2nd item in the dropdown Country should say "Peru"
    And the item "Spain" in the dropdown Country should NOT be disabled
    When I open the dropdown Country
    Then I should see the "Peru" option
    When I search for "Pe" in the dropdown Country
    Then there should be 1 item in the dropdown Country
    When I close the dropdown Country
    Then I should NOT see the "Peru" option
    When I clear the dropdown Country
    Then there should be NO selected items in the dropdown Country

  Scenario: A multiple select
    When I select the 3rd item in the dropdown Route
    Then there should be 3 selected items in the dropdown Route
    When I deselect the selected item "Peru" in the dropdown Route
    Then there should be 2 selected items in the dropdown Route
    And the 1st selected item in the dropdown Route should NOT be disabled

  Scenario: A date
    When I select date "2030-02-20" in the date picker Day
    Then the Trip should say "Peru 2030-02-20"

  @fail
  Scenario Outline: <step>
    * <step>

    Examples:
      | step                                              |
      | I select item "Port" in the dropdown Country      |
      | I select "Chad" from the Country                  |
      | the dropdown Country should have "Spain" selected |

  @fail
  Scenario Outline: Under a cover: <step>
    When I render:
      """
      <TripForm /><div class="cover"></div>
      """
    * <step>

    Examples:
      | step                                          |
      | I select item "Spain" in the dropdown Country |
      | I select "2030-01-20" in the date picker Day  |
