@url=/
Feature: Labels

  Scenario: By role and name
    Then there should be the "Buy" button
    And there should be 2 "Edit" links
    And the "Main" navigation should contain text "Help"
    And the "Print" menu item should be visible
    And the "Once" radio button should be checked
    And there should be a "Logo" image
    And the "Price" column header should say "Price"
    And the "Welcome" heading should say "Welcome"
    And the "Close" button should say "×"
    And the "Late delivery" alert should contain text "sorry"
    And there should be the "Small print" button

  Scenario: Fields
    Then the "Coupon" field should have value "XMAS"
    And the "Coupon *" field should have value "XMAS"
    And the "Town" field should have value "Lima"
    And the "Street" field should have value "High"

  Scenario: A name or a text alone
    Then "Close" should say "×"
    And "Share" should have attribute data-test-share
    And "Drinks" should have attribute data-test-category
    And "Closed on Sundays" should have HTML class "notice"

  Scenario: How a name is matched
    Then the "Buy" button should have HTML class "primary"
    And the "BUY" button should have attribute data-test-loud
    And there should be 2 "buy" buttons
    And there should be NO "Bu" button
    And there should be the "Say \"hi\" \\ wave" button
    And there should be the "Add to the 2nd list in Spain" button
    And the "Share" button should have attribute data-test-share
    And there should be NO "Delete" button
    And there should be NO "Win" button

  Scenario: Containing
    Then the row containing "Large" should contain text "None"
    And the Name of the Product containing "Drinks" should say "Tea"
    And the Name of the 2nd Product containing "Crockery" should say "Pot"
    And there should be 2 list items containing "Crockery"
    And the "Edit" link in the list item containing "Mug" should link to "/mug"

  Scenario: A role alone
    Then there should be an alert
    And there should be 3 list items
    And there should be NO dialog
    And there should be 3 rows in the table
    And the banner should say "Not a landmark"
    And the article should say "Tea, please."

  Scenario: CSS
    Then `.primary` should say "Buy"
    And there should be 2 `li > a[href]`
    And `b` in the 2nd Product should say "Mug"
    And the "Edit" link in `li:first-of-type` should link to "/tea"

  Scenario: By attribute
    Then there should be 2 Menu-Items
    And there should be 2 MenuItem
    And there should be 2 menu-item
    And there should be 2 Menu Items
    And there should be a Menu
    And an Active+Menu-Item should say "Help"
    And Tab(Terms of use) should say "About"
    And the Tab(Help (new)) in the Menu should say "Help"
    And Кнопка should say "Чай"
    And there should be the Spinner

  Scenario: Prepositions and ordinals
    Then the Name of the 2nd Product should say "Mug"
    And Name in first Product should say "Tea"
    And a Name inside the third list item should say "Pot"
    And the Name under the 3rd Product in the "Products" list should say "Pot"
    And the Name on the 1st Product should say "Tea"
    And the Name from the second Product should say "Mug"
    And the 2nd "Edit" link should link to "/mug"
    And the 2nd cell of the 3rd row in the "Prices" table should say "5"
    And there should be NO 4th Product

  Scenario: A plural means its singular, though the list has the plural
    Then there should be 3 Products
    And there should be 3 Categories

  Scenario: Mapped labels
    Then the Headline should say "Welcome"
    And the primary-button should say "Buy"
    And there should be 3 Entries
    And the Name of the 2nd Entry+Product should say "Mug"
    And there should be NO Headline(x)

  Scenario: In a shadow root
    Then there should be the "Redeem" button
    And the Redeem in the Card should say "Redeem"
    When I type "A1" into "Code"
    Then the "Code" field should have value "A1"

  Scenario: Variables in a label
    Given variable name is "Say \"hi\" \\ wave"
    And variable count is 3
    Then there should be the "${name}" button
    And there should be ${count} Products

  @strict
  Scenario: A name needs no match to be invisible
    Then the "Sure?" dialog should NOT be visible

  @fail
  Scenario Outline: <step>
    * <step>

    Examples:
      | step                                                    |
      | there should be the "Buy" link                          |
      | there should be the "Delete" button                     |
      | there should be NO "Redeem" button                      |
      | there should be NO alert                                |
      | there should be NO `.primary`                           |
      | the "Edit" link should link to "/tea"                   |
      | there should be the "Edit" link in the 3rd Product      |
      | there should be a Product containing "Coffee"           |
      | there should be 1 Products                              |
      | Tab(Terms) should say "About"                           |
      | there should be NO Error in the Chekout-Form            |
      | I should NOT see the "Buy" button in the "Sure?" dialog |
