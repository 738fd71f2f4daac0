@mirage @url=/stock
Feature: Mirage

  Scenario: Records
    Given there are 2 records of type Product with trait cheap
    And there is a record of type Product with the following properties:
      """
      {"name": "Mug"}
      """
    And there is a record of type Product with the following properties:
      | key  | value |
      | name | "Mug" |
    And there are records of type Product with the following properties:
      | name  |
      | "Mug" |
    And the following Product records:
      | name  |
      | "Mug" |
    Then there should be 4 records of type Product with properties {"name": "Mug"}
    And record of type Product and id 2 should have attribute price with value 1

  Scenario: An action waits for requests, and for those that follow
    Given server.logging
    When I click "Add"
    Then "[data-test-product]" reads "Pot" at once
    And the API should have received 1 POST call to "/products" with JSON including:
      """
      {"name": "Pot"}
      """
    When I click "Count"
    Then "[data-test-state]" reads "1 in all" at once

  Scenario: Answers
    Given there is a 500 error for the API GET call to "/products"
    When I click "Load"
    Then the State should say "Status 500"
    Given the API GET call to "/products" responds with status 201 with:
      """
      {"products": [{"name": "Canned"}]}
      """
    When I click "Load"
    Then the Product should say "Canned"
    Given the API GET call to "/products" fails with a network error
    When I click "Load"
    Then the State should say "Offline"

  Scenario: A held call
    Given the API GET call to "/products" is held
    When I click "Load"
    Then the State should say "Loading"
    When the API GET call to /products is released
    Then "[data-test-state]" reads "Status 200" at once

  @fail
  Scenario: Nothing to release
    Given the API GET call to "/products" is held
    When the API GET call to "/products" is released

  @fail
  Scenario Outline: <step>
    Given there is a record of type Product
    When I click "Load"
    * <step>

    Examples:
      | step                                                     |
      | I should NOT see "Tea"                                   |
      | the API should have received NO GET calls to "/products" |
