@withoutMirage
Feature: Choices and values

  Scenario Outline: Choosing in <widget>
    Given a page of widgets
    Then "<first>" should be selected in <widget>
    And <widget> should have the options:
      | <first> |
      | <other> |
    When I select "<other>" from <widget>
    Then "<other>" should be selected in <widget>
    And "<first>" should NOT be selected in <widget>
    And <widget> should have value "<other>"
    And I should see NO menu

    Examples:
      | widget                   | first   | other   |
      | the "Cup" combo box      | Small   | Large   |
      | the "Sort" button        | Name    | Price   |
      | the "Vessel" radio group | Pot     | Glass   |
      | the "Pages" tab list     | Details | Reviews |

  Scenario: A combo box without a field can be filled in
    Given a page of widgets
    When I fill in "Cup" with "Large"
    Then "Cup" should have value "Large"

  Scenario: What is not so
    Given a page of widgets
    Then "Cup" should NOT have the options:
      | Option |
      | Huge   |
    And these steps fail:
      """
      Then "Large" should be selected in "Cup"
      => Expected "Large" to be selected in "Cup", but it has "Small" selected.

      Then "Small" should NOT be selected in "Cup"
      => Expected "Small" not to be selected in "Cup".

      Then "Glas" should NOT be selected in "Vessel"
      => There is no option "Glas". The options: "Pot", "Glass".

      Then "Cup" should have the options:
      | Large |
      | Small |
      => Expected "Cup" to have the options "Large", "Small", but it has "Small", "Large".

      Then "Cup" should NOT have the options:
      | Huge  |
      | Large |
      => Expected "Cup" not to have any of the options "Huge", "Large", but it has "Small", "Large".

      Then "Cup" should NOT contain "Large"
      => "Large" is not selected in "Cup", but may be among its options. Write "should NOT be selected in", or "should NOT have the options:".

      When I unselect "Pot" from "Vessel"
      => "Pot" cannot be unselected, because this list allows only one choice. Select another option in its place.

      When I unselect "Sugar" from "Extras"
      => The option "Sugar" is not selected.

      When I select "Date" from "Sort"
      => There is no option "Date". The options: "Name", "Price".
      """
    And "Cup" should be collapsed

  Scenario: Several picks
    Given a page of widgets
    And the page shows:
      """
      <select multiple aria-label="Kinds" onchange="this.after('Changed')"><option selected>Green<option selected>Black</select>
      """
    When I select "Lemon" from "Extras"
    And I unselect "Milk" from "Extras"
    And I unselect "Green" from "Kinds"
    Then "Lemon" should be selected in "Extras"
    And "Milk" should NOT be selected in "Extras"
    And "Black" should be selected in "Kinds"
    And "Green" should NOT be selected in "Kinds"
    And I should see "Changed"

  Scenario: ember-power-select
    Given a page of dropdowns
    Then the Single should be collapsed
    And the Trigger of the Single should be empty
    And "Choose" should NOT be selected in the Single
    And the Single should have the options:
      | Guinea-Bissau     |
      | Guinea            |
      | Equatorial Guinea |
      | Spain             |
    And the Single should be collapsed
    When I select "Guinea" from the Single
    And I select "Guinea" from the Multiple
    And I unselect "Spain" from the Multiple
    Then "Guinea" should be selected in the Single
    And the Trigger of the Clearable should have value "Atlantis"
    And "Guinea" should be selected in the Multiple
    And "Spain" should NOT be selected in the Multiple
    And the Value of the Multiple should say "Atlantis + Guinea"
    When I select "Spain" from the Searchable-Multiple
    Then the Trigger of the Searchable-Multiple should NOT be empty
    When I expand the Searchable
    Then the Searchable should be expanded

  Scenario: A slider, and other gauges
    Given a page of widgets
    And the page shows:
      """
      <progress aria-label="Upload" value="3" max="9"></progress> <div role="progressbar" aria-label="Steep" aria-valuenow="40">…</div>
      """
    When I fill in "Strength" with "85"
    Then "Strength" should have value "85"
    And the "Upload" progress bar should have value "3"
    And the "Steep" progress bar should NOT have value "4"
    When I fill in the "Strength" slider with "10 per cent"
    Then "Strength" should have value "10 per cent"
    And these steps fail:
      """
      When I fill in "Strength" with "101"
      => 101 is out of range: the "Strength" slider goes from 0 to 100.

      When I fill in "Strength" with "12"
      => The arrow keys do not bring the "Strength" slider to "12". It has stopped at "10 per cent".
      """
