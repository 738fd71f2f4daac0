@withoutMirage
Feature: Operating ember-power-select

  Background:
    Given a page of dropdowns

  Scenario Outline: Selecting <item>
    When I select <item> in the dropdown Single
    Then the Value of Single should say "<value>"

    Examples:
      | item              | value             |
      | item              | Guinea-Bissau     |
      | an item           | Guinea-Bissau     |
      | the 4th item      | Spain             |
      | third item        | Equatorial Guinea |
      | the item "Guinea" | Guinea            |

    @realistic=false
    Examples: By a part of the text
      | item              | value             |
      | item "Spa"        | Spain             |
      | 3rd item "Guin"   | Equatorial Guinea |

  Scenario Outline: Selecting in a <kind> select, and in no other
    When I select item "Spain" in the dropdown <kind>
    Then the Value of <kind> should say "Spain"
    And the Value of Single should say ""
    And the dropdown <kind> should have "Spain" selected
    And there should be 1 selected item in the dropdown <kind>

    Examples:
      | kind                |
      | Searchable          |
      | Searchable-Multiple |
      | Typeahead           |
      | In-Place            |
      | Custom              |

  Scenario: Positions run on through groups, and the label may be the trigger's
    When I select the 1st item in the dropdown Trigger of Grouped
    Then the Value of Grouped should say "Apple"
    And the 3rd item in the dropdown Grouped should say "Pecan"

  Scenario: Another open list is not mistaken for this one
    When I open the dropdown Stuck-Open
    And I select the 1st item in the dropdown Grouped
    Then the Value of Grouped should say "Apple"
    And the Value of Stuck-Open should say ""

  Scenario: Quoted text may hold the words of a step, and quotes
    When I select item "in the dropdown Single" in the dropdown Awkward
    Then the Value of Awkward should say "in the dropdown Single"
    When I select item "say "hi"" in the dropdown Awkward
    Then the dropdown Awkward should have "say \"hi\"" selected
    And item "should be disabled" in the dropdown Awkward should NOT be disabled

  Scenario: Adding to a selection, and taking from it
    When I select item "Guinea" in the dropdown Multiple
    Then the Value of Multiple should say "Spain + Atlantis + Guinea"
    When I deselect the 3rd selected item in the dropdown Multiple
    Then the Value of Multiple should say "Spain + Atlantis"
    When I deselect selected item "Spain" in the dropdown Multiple
    Then the Value of Multiple should say "Atlantis"

  Scenario: Deselecting in a single select
    When I deselect the selected item in the dropdown Clearable
    Then the Value of Clearable should say ""

  Scenario Outline: Clearing a <kind> select
    When I select item "Guinea" in the dropdown <kind>
    And I clear the dropdown <kind>
    Then the Value of <kind> should say ""
    And there should be NO selected items in the dropdown <kind>

    Examples:
      | kind      |
      | Clearable |
      | Multiple  |
      | Custom    |

  Scenario Outline: Searching in a <kind> select
    When I search for "equa" in the dropdown <kind>
    Then there should be 1 item in the dropdown <kind>
    When I select the first item in the dropdown <kind>
    Then the Value of <kind> should say "Equatorial Guinea"

    Examples:
      | kind                |
      | Searchable          |
      | Searchable-Multiple |
      | Typeahead           |

  Scenario: A search is waited for
    When I search for "Town" in the dropdown Remote
    And I select the 2nd item in the dropdown Remote
    Then the Value of Remote should say "Town 2"

  Scenario: Opening and closing do not toggle
    When I open the dropdown Single
    And I open the dropdown Single
    Then the Trigger of Single should have HTML attr "aria-expanded" with value "true"
    When I close the dropdown Single
    And I close the dropdown Single
    Then the Trigger of Single should have HTML attr "aria-expanded" with value "false"

  @realistic=false
  Scenario: Items that cannot be selected
    Then these steps fail:
      """
      When I select item "Peru" in the dropdown Single
      => The dropdown has no item "Peru". It has 4 items: "Guinea-Bissau", "Guinea", "Equatorial Guinea", "Spain".

      When I select the 4th item in the dropdown Grouped
      => The dropdown has no item number 4. It has 3 items: "Apple", "Quince", "Pecan".

      When I select the 2nd item "Apple" in the dropdown Grouped
      => The dropdown has no item "Apple" number 2. It has 3 items: "Apple", "Quince", "Pecan".

      When I select item "" in the dropdown Grouped
      => The dropdown has no item "". It has 3 items: "Apple", "Quince", "Pecan".

      When I select the 0th item in the dropdown Single
      => There is no 0th item: the first is the 1st.

      When I select item "Type to search" in the dropdown Remote
      => The dropdown has no item "Type to search". It has no items.

      When I select item "Quince" in the dropdown Grouped
      => The item "Quince" is disabled.

      When I select item "Pecan" in the dropdown Grouped
      => The item "Pecan" is disabled.

      When I select item "Spain" in the dropdown Multiple
      => The item "Spain" is already selected. Clicking it again would deselect it.

      When I deselect selected item "Guinea" in the dropdown Multiple
      => The dropdown has no selected item "Guinea". It has 2 selected items: "Spain", "Atlantis".
      """

  Scenario: Selects that cannot be operated
    When I select item "Spain" in the dropdown Single
    Then these steps fail:
      """
      When I clear the dropdown Single
      => The dropdown has no button to remove its selection. It needs @allowClear.

      When I search for "x" in the dropdown Single
      => The dropdown has no search field. It needs @searchEnabled.

      When I select an item in the dropdown Disabled
      => The dropdown is disabled.

      When I deselect a selected item in the dropdown Disabled
      => The dropdown is disabled.

      When I clear the dropdown Disabled
      => The dropdown is disabled.

      When I open the dropdown Stuck-Shut
      => The dropdown did not open when it was clicked.

      When I open the dropdown Singel
      => Expected one element for "Singel", but found 0.

      When I open the dropdown Page
      => Expected the <div> to be or contain exactly one element of class "ember-power-select-trigger", but it contains 15.
      """
    When I open the dropdown Stuck-Open
    Then these steps fail:
      """
      When I close the dropdown Stuck-Open
      => The dropdown did not close when it was clicked.
      """
