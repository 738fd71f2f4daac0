Feature: Records and the API

  Background:
    Given there is a record of type Product with properties {"name": "Mug"}
    And there are 2 records of type Product with trait cheap
    When I send a GET request to "/api/products"

  Scenario Outline: <step>
    * <step>

    Examples: Passing
      | step                                                                       |
      | there should be 3 records of type Product                                  |
      | there should be NO records of type Product with properties {"name": "Pot"} |
      | record of type Product and id 2 should have attribute price with value 1   |
      | the API should have received 1 GET call to "/products"                     |
      | the API should have received NO POST calls to "/products"                  |
      | variable response at body.products should have size 3                      |
      | server.logging                                                             |

    Examples: Failing
      | step                                                                        |
      | there is a record of type Produce                                           |
      | there should be 2 records of type Product                                   |
      | record of type Product and id 1 should have attribute name with value "Tea" |
      | the API should have received NO GET calls to "/products"                    |
      | the API should have received NO PUT calls to "/products"                    |
      | there is a 200 error for the API GET call to "/products"                    |
      | I send a GET request to "/api/nowhere"                                      |

  Scenario: Records from blocks
    Given there is a record of type Product with the following properties:
      """
      {"name": "Pot"}
      """
    And there is a record of type Product with the following properties:
      | key  | value |
      | name | "Pot" |
    And there are records of type Product with the following properties:
      | name  |
      | "Pot" |
    And the following Product records:
      | name  |
      | "Pot" |
    Then there should be 4 records of type Product with properties {"name": "Pot"}

  Scenario: Answers
    Given there is a 500 error for the API GET call to "/products"
    And the API POST call to "/products" responds with status 201 with:
      """
      {"id": "9"}
      """
    And the request headers are:
      | Authorization | Bearer x |
    When I send a GET request to "/api/products"
    Then variable response at status should be 500
    When I send a POST request to "/api/products" with JSON:
      """
      {"name": "Pot"}
      """
    Then variable response at body.id should be "9"
    And the API should have received 1 POST call to "/products" with JSON including:
      """
      {"name": "Pot"}
      """
