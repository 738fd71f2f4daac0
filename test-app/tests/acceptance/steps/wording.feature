Feature: Going places in a newcomer's words

  Scenario: Any keyword visits, and a statement after Then is a check
    Given I visit "/posts"
    Then the URL should be "/posts"
    When I am on "/login"
    Then I am on "/login"
    When I go to "/posts?page=2"
    Then I should be redirected to "/posts?page=2"
    And the path should be "/posts"
    And the URL should not be "/login"
    Then these steps fail:
      """
      Then I am on "/login"
      => Expected the app to be on "/login", but it is on "/posts?page=2".

      Then the URL should be "/login"
      => Read as:    Then I should be on "/login"
      """

  Scenario: A test attribute keeps its name
    Given I visit "/posts"
    And the page shows:
      """
      <p data-test-url>/short</p>
      """
    Then the URL should be "/short"

  Scenario: Storage
    Given local storage has "signedIn" set to "1"
    Then local storage value for "signedIn" should be equal to "1"
    Then these steps fail:
      """
      Then local storage is empty
      => Read as:    Then local storage should be empty
      """
    When local storage is empty
    Then local storage is empty

  @fail
  Scenario: A closing And is a check, and does not go there
    Given I visit "/posts"
    Then I should be on "/posts"
    And I am on "/login"
