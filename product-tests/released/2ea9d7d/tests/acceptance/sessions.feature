Feature: Signing in

  Scenario: In and out
    Given I am authenticated with {"name": "Ann"}
    And I am on "/account"
    Then I should be authenticated
    And I should see "Account Ann"
    Given I am NOT authenticated
    Then I should NOT be authenticated
    Given I am authenticated
    Then I should be authenticated
    Given I am not authenticated
    Then I should not be authenticated

  Scenario: Data in a block
    Given I am authenticated with:
      """
      {"name": "Bea"}
      """
    When I visit "/account"
    Then the heading should say "Account Bea"

  Scenario: Each scenario starts signed out
    Given I am on "/account"
    Then I should be on "/about"

  @fail
  Scenario: Not signed in
    Then I should be authenticated

  @fail
  Scenario: Signed in
    Given I am authenticated
    Then I should NOT be authenticated
