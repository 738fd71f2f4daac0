Feature: Storage and variables

  Scenario: Storage
    Given local storage is empty
    And session storage key "token" does not exist
    And local storage key "user" is set to "{\"name\": \"Ann\", \"age\": 7}"
    Then local storage should NOT be empty
    And session storage key "token" should NOT exist
    And local storage value for "user" should NOT be equal to "Ann"
    And local storage value for "user" should be a superset of the following JSON:
      """
      {"age": 7}
      """

  Scenario: Variables
    Given variable user is {"name": "Ann", "tags": ["a", "b"], "age": 7}
    Then variable user at tags should contain "a"
    And variable user at name should match /^A/
    And variable user should have keys ["name", "age"]
    And variable user at tags should have size 2
    And variable user at age should be greater than 6
    And variable user at tags[2] should NOT exist

  Scenario: Configuration and the option waitTimeout
    Given configuration property "APP.pageSize" is set to 10
    When the browser is asked
    Then variable browser should include {"pageSize": 10, "waitTimeout": 10000}
