@realistic
Feature: The tea shop
  It has no test attributes, and its features need no step of their own.

  Scenario: Finding a tea
    When I visit "/shop"
    Then I should see the "Tea shop" heading
    And I should see 3 "Remove" buttons
    When I fill in "Which tea would you like?" with "india"
    Then the "Our teas" table should have the rows:
      | Price | Tea        |
      | €4    | Assam      |
      | €7    | Darjeeling |
    And I should NOT see "Sencha"
    When I fill in the search box with "coffee"
    Then I should see "No tea found" in the status
    And there should be NO `[data-test-menu], [data-test-site-name]`

  Scenario: Removing a tea
    Given I am on "/shop"
    When I click "Remove" in the row containing "Sencha"
    Then I should see "Sencha will be gone." in the "Sure?" dialog
    And "Keep it" should be focused
    When I click "Remove" in the dialog
    Then the "Sure?" dialog should NOT be visible
    And I should see NO row containing "Sencha"

  Scenario: Thinking better of it
    Given I am on "/shop"
    When I click the 1st "Remove" button
    And I press the "Escape" key
    Then I should NOT see the dialog
    And I should see at least 3 "Remove" buttons

  Scenario: Ordering
    Given I am on "/shop"
    When I click "Order"
    And I fill in "Email" with "ann@example.com"
    And I select "Large" from "Tin"
    And I click "More" in the "Tins" group
    And I choose "Monthly"
    And I check "Wrap it as a gift"
    Then "Once" should NOT be checked
    When I submit the "Your order" form
    Then I should NOT see an alert
    And I should see "Thank you: 2 × Large, monthly, wrapped"

  Scenario: Ordering with the keyboard
    Given I am on "/shop/order"
    And there is a 500 error for the API POST call to "/orders"
    When I type "ann@example.com" into the "Email" field
    And I press the "Enter" key
    Then I should see the "That did not work" alert
    When I press the "Tab" key
    Then the "Tin" field should be focused

  Scenario: Getting around
    Given I am on "/shop"
    When I click "Delivery" in the navigation
    Then I should be on "/shop/delivery"
    And I should see "within two days"
    And "Track a parcel" should link to "https://example.com/tracking?lang=en"
    When I go back
    Then I should NOT be on "/shop/delivery"
    When I go forward
    Then I should see the "Delivery" heading
