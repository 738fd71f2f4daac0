@withoutMirage
Feature: ember-simple-auth

  @simpleAuth
  Scenario Outline: Signing in and out, round <round>
    Then I should NOT be authenticated
    Then these steps fail:
      """
      Then I should be authenticated
      => Expected the session to be authenticated.

      Given I am authenticated with "Ann"
      => The session's data must be a JSON object, not "Ann".
      """
    Given I am authenticated
    Then I should be authenticated
    Given I am NOT authenticated
    Then I should NOT be authenticated
    Given I am authenticated with {"token": "abc"}
    And variable session is the "session" service
    When I render:
      """
      <p>{{this.session.data.authenticated.token}}</p>
      """
    Then I should see "abc"
    Then these steps fail:
      """
      Then I should NOT be authenticated
      => Expected the session not to be authenticated.
      """

    Examples:
      | round |
      | 1     |
      | 2     |

  Scenario: A session of the app's own
    Then these steps fail:
      """
      Then I should NOT be authenticated
      => The app has no session service that extends ember-simple-auth's. These steps need one. For another kind of session, write a step of your own.
      """
