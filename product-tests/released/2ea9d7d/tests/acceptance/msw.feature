@msw @url=/stock
Feature: MSW

  Scenario: Records
    Given the following Maker records:
      | id   | name  |
      | @ann | "Ann" |
    And there are 2 records of type Product
    And there's a record of type product with properties {"name": "Jug", "maker": "@ann"}
    And there is a record of type Product with the following properties:
      """
      {"name": "Mug"}
      """
    And there is a record of type Product with the following properties:
      | key  | value |
      | name | "Mug" |
    And there are records of type "products" with the following properties:
      | name  |
      | "Mug" |
    Then there should be 3 records of type Product with properties {"name": "Mug"}
    And the record of type Product and id 3 should have attribute maker with value "@ann"
    When I click "Load"
    Then there should be 2 Products containing "Tea"

  Scenario: Answers
    Given there is a 500 error for the API GET call to "/products"
    When I click "Load"
    Then the State should say "Status 500"
    Given the API GET call to "/products" responds with:
      """
      {"products": [{"name": "Canned"}]}
      """
    When I click "Load"
    Then the Product should say "Canned"
    Given the API GET call to "/products" fails with a network error
    When I click "Load"
    Then the State should say "Offline"

  Scenario: Records and answers are gone, and an action waits for requests
    Given server.logging
    Then there should be NO records of type Product
    When I click "Add"
    Then "[data-test-product]" reads "Pot" at once
    And the API should have received NO DELETE calls to "/products"
    And the API should have received 1 POST call to "/api/products" with JSON including:
      """
      {"name": "Pot"}
      """

  Scenario: A held call
    Given the API GET call to "/products" is held
    When I click "Load"
    Then the State should say "Loading"
    When the API GET call to "/products" is released
    Then "[data-test-state]" reads "Status 200" at once

  Scenario: A request of the scenario's own
    Given the request headers are:
      | Authorization | Bearer x |
    When I send a POST request to "/api/products" with JSON:
      """
      {"name": "Jug"}
      """
    Then variable response should include {"status": 200, "body": {"name": "Jug"}}

  @fail
  Scenario Outline: <step>
    Given there is a record of type Product
    When I click "Load"
    * <step>

    Examples:
      | step                                                                        |
      | I click "Follow"                                                            |
      | there should be NO records of type Product                                  |
      | record of type Product and id 1 should have attribute name with value "Mug" |
      | there is a record of type Product with properties {"colour": "red"}         |
      | the API should have received NO GET calls to "/products"                    |
      | the API GET call to "/products" is released                                 |
