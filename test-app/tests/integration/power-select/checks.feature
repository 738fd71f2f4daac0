@withoutMirage
Feature: Checking ember-power-select

  Background:
    Given a page of dropdowns

  Scenario: Counting items
    Then there should be 4 items in the dropdown Single
    And there should be 4 items in the dropdown Searchable
    And there should be 4 items in the dropdown In-Place
    And there should be 3 items in the dropdown Grouped
    And these steps fail:
      """
      Then there should be 1 item in the dropdown Grouped
      => Expected the dropdown to have 1 item. It has 3 items: "Apple", "Quince", "Pecan".

      Then there should be NO items in the dropdown Grouped
      => Expected the dropdown to have no items. It has 3 items: "Apple", "Quince", "Pecan".

      Then there should be NO items in the dropdown Disabled
      => The dropdown is disabled.
      """

  Scenario: A message in the list is not an item
    Then there should be NO items in the dropdown Remote
    When I search for "nowhere" in the dropdown Searchable
    Then there should be no items in the dropdown Searchable

  Scenario: A list that is still loading is not empty
    Then these steps fail:
      """
      Then there should be NO items in the dropdown Endless
      => Waited 3000 ms for the dropdown to load its items.
      """

  Scenario: Counting selected items
    Then there should be 2 selected items in the dropdown Multiple
    And there should be 1 selected item in the dropdown Clearable
    And there should be NO selected items in the dropdown Single
    And there should be NO selected items in the dropdown Searchable-Multiple
    And these steps fail:
      """
      Then there should be 1 selected item in the dropdown Single
      => Expected the dropdown to have 1 selected item. It has no selected items.

      Then there should be NO selected items in the dropdown Multiple
      => Expected the dropdown to have no selected items. It has 2 selected items: "Spain", "Atlantis".
      """

  Scenario: What is selected, by its whole text
    Then the dropdown Multiple should have "Atlantis" selected
    And the dropdown Clearable should have "Atlantis" selected
    And these steps fail:
      """
      Then the dropdown Multiple should have "Spa" selected
      => Expected the dropdown to have "Spa" selected. It has 2 selected items: "Spain", "Atlantis".

      Then the dropdown Single should have "Choose" selected
      => Expected the dropdown to have "Choose" selected. It has no selected items.
      """

  Scenario: A disabled select, and one with aria-disabled="false"
    Then the dropdown Disabled should be disabled
    And the Trigger of Single should have HTML attr "aria-disabled" with value "false"
    And the dropdown Single should NOT be disabled
    And these steps fail:
      """
      Then the dropdown Single should be disabled
      => The dropdown is not disabled.

      Then the dropdown Disabled should not be disabled
      => The dropdown is disabled.

      Then the dropdown Singel should NOT be disabled
      => Expected one element for "Singel", but found 0.
      """

  Scenario: The text of an item
    Then the 2nd item in the dropdown Single should say "Guinea"
    And item in the dropdown Single should have text "Guinea-Bissau"
    And the first item in the dropdown Single should NOT be "Guinea"
    And these steps fail:
      """
      Then the item in the dropdown Single should say "Guinea"
      => The item does not have the expected text.
      => Expected: "Guinea"
      => Actual:   "Guinea-Bissau"

      Then the 4th item in the dropdown Single should NOT say "Spain"
      => Expected the item not to say "Spain", but it does.

      Then the 4th item in the dropdown Grouped should NOT say "Spain"
      => The dropdown has no item number 4. It has 3 items: "Apple", "Quince", "Pecan".
      """

  Scenario: Disabled items
    Then the 2nd item in the dropdown Grouped should be disabled
    And item "Pecan" in the dropdown Grouped should be disabled
    And item "Apple" in the dropdown Grouped should NOT be disabled
    And these steps fail:
      """
      Then item "Apple" in the dropdown Grouped should be disabled
      => The item "Apple" is not disabled.

      Then the 3rd item in the dropdown Grouped should NOT be disabled
      => The item "Pecan" is disabled.

      Then item "Pear" in the dropdown Grouped should NOT be disabled
      => The dropdown has no item "Pear". It has 3 items: "Apple", "Quince", "Pecan".
      """

  Scenario: Disabled selected items
    Then selected item "Atlantis" in the dropdown Multiple should be disabled
    And selected item "Spain" in the dropdown Disabled should be disabled
    And the 1st selected item in the dropdown Multiple should NOT be disabled
    And these steps fail:
      """
      Then selected item "Spain" in the dropdown Multiple should be disabled
      => The selected item "Spain" is not disabled.

      Then the 2nd selected item in the dropdown Multiple should NOT be disabled
      => The selected item "Atlantis" is disabled.

      Then the selected item in the dropdown Single should NOT be disabled
      => The dropdown has no selected item. It has no selected items.
      """

  Scenario: A check leaves a closed list closed, and the focus where it was
    When I focus into the Note
    Then there should be 4 items in the dropdown Searchable
    And these steps fail:
      """
      Then the item in the dropdown Searchable should be disabled
      => The item "Guinea-Bissau" is not disabled.
      """
    And the Trigger of Searchable should have HTML attr "aria-expanded" with value "false"
    And the Note should be focused

  Scenario: A check leaves an open list open, with its search
    When I search for "Guinea" in the dropdown Searchable
    Then there should be 3 items in the dropdown Searchable
    And the Trigger of Searchable should have HTML attr "aria-expanded" with value "true"
    And there should be 3 items in the dropdown Searchable
