Feature: A saved run

  Scenario: Passing
    When I order for "Ann"
    And the till prints "Receipt 17"
    Then the Outcome should say "Send for Ann"

  @impatient
  Scenario: Failing
    Given the screen is 160 by 90 pixels
    And I am on "/about"
    Then the heading should say "About them"

  @skip
  Scenario: Skipped
    Then there should be 4 Products

  @fail
  Scenario: Failing as expected
    Given the screen is 160 by 90 pixels
    And I am on "/about"
    Then there should be 3 `p`

  @retry=1 @impatient
  Scenario: Flaky
    Given the screen is 160 by 90 pixels
    And a step that fails every other time

  @mirage @impatient @url=/stock
  Scenario: Warned of a request that never ends
    When I click "Follow"
    Then the State should say "Idle"
