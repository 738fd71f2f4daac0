Feature: HTTP requests

  Scenario: A request reaches Mirage
    When I send a POST request to "/api/posts" with JSON:
      """
      {"title": "Draft"}
      """
    Then variable response should include {"status": 201, "body": {"title": "Draft"}}
    And variable response at headers.content-type should be "application/json"
    When I visit URL "/posts"
    Then the Title of the Post should say "Draft"
    When I send a "delete" request to "/api/posts/${response.body.id}"
    Then variable response should include {"status": 204, "body": ""}
    When I send a GET request to "/api/posts"
    Then variable response at body should be []

  Scenario: Headers add up, and the first row is one of them
    Given the API echoes requests
    And the request headers are:
      | Authorization | Bearer secret |
    And the request headers are:
      | name     | value |
      | X-Tenant | blog  |
    When I send a PUT request to "/api/echo" with JSON: {"a": 1}
    Then variable response at body.requestBody should be "{\"a\":1}"
    And variable response at body.requestHeaders should be:
      """
      {"authorization": "Bearer secret", "content-type": "application/json", "x-tenant": "blog"}
      """

  Scenario: Headers last for one scenario
    Given the API echoes requests
    When I send a PUT request to "/api/echo"
    Then variable response at body.requestHeaders should NOT have keys "authorization"

  Scenario: An error is a response like any other
    Given the API echoes requests
    When I send a GET request to "/api/broken"
    Then variable response should include {"status": 502, "body": "{oops"}
