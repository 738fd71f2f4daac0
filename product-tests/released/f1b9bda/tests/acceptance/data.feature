Feature: Storage and variables

  Background:
    Given local storage is empty
    And session storage key "token" does not exist
    And local storage key "user" is set to "{\"name\": \"Ann\", \"age\": 7}"
    And variable user is {"name": "Ann", "tags": ["a", "b"], "age": 7}

  Scenario Outline: <step>
    * <step>

    Examples: Passing
      | step                                                        |
      | local storage key "user" should exist                       |
      | session storage key "token" should NOT exist                |
      | local storage should NOT be empty                           |
      | local storage value for "user" should NOT be equal to "Ann" |
      | variable user at name should be "${user.name}"              |
      | variable user at tags should contain "a"                    |
      | variable user should include {"tags": ["b"]}                |
      | variable user at name should match /^A/                     |
      | variable user at name should start with "An"                |
      | variable user should have keys ["name", "age"]              |
      | variable user at tags should have size 2                    |
      | variable user at age should be greater than 6               |
      | variable user at tags[2] should NOT exist                   |
      | configuration property "APP.pageSize" is set to 10          |

    Examples: Failing
      | step                                                          |
      | local storage key "user" should NOT exist                     |
      | local storage should be empty                                 |
      | local storage value for "user" should be equal to "Ann"       |
      | local storage value for "nobody" should NOT be equal to "Ann" |
      | variable user is {oops                                        |
      | variable user at age should be "7"                            |
      | variable user at tags should contain "c"                      |
      | variable user should NOT include {"age": 7}                   |
      | variable user at name should match /^a/                       |
      | variable user at name should start with "n"                   |
      | variable user should have keys ["id"]                         |
      | variable user at tags should have size 3                      |
      | variable user at age should be less than 7                    |
      | variable nobody should exist                                  |
      | I remember the text of the Notice as notice                   |
      | configuration property "rootURL.x" is set to 10               |

  Scenario: Stored JSON
    Then local storage value for "user" should be a superset of the following JSON:
      """
      {"age": 7}
      """
    And local storage value for "user" should be deeply equal to the following JSON:
      """
      {"age": 7}
      """

  Scenario: Variables as text, a number and a label
    When I visit URL "/"
    And I remember the text of the Notice as notice
    And variable count is 2
    And variable kind is "Products"
    Then the Notice should say "${notice}"
    And there should be ${count} ${kind}
