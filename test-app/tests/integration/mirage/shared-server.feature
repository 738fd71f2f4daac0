@withoutMirage
Feature: A global Mirage server that outlives its scenarios

  Scenario Outline: The <turn> scenario meets no handler, logging or call of another
    Given the one global Mirage server of all these scenarios
    Then Mirage should be quiet
    And the API should have received NO GET calls to "/posts"
    When I send a GET request to "/api/posts"
    Then variable response at status should be 200

    Given there is a 500 error for the API GET call to "/posts"
    And there is a 503 error for the API GET call to "/posts"
    When I send a GET request to "/api/posts"
    Then variable response at status should be 503

    Given server.logging
    And server.logging
    Then Mirage should be logging

    Examples:
      | turn  |
      | one   |
      | other |
