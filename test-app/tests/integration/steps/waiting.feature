Feature: Waiting and pausing

  Background:
    Given the page shows:
      """
      <p data-test-spinner>Loading</p>
      <p data-test-chart hidden>Chart</p>
      """

  Scenario: Settling
    Given the Chart is soon shown by Ember
    When the app settles
    Then I should see the Chart

  Scenario: Waiting for what settling cannot see
    Given the Chart is soon shown by a timer
    When I wait for the Chart
    Then I should see the Chart
    Given the Spinner is soon hidden by a timer
    When I wait for the Spinner to disappear
    Then I should see NO Spinner

  @fail @timeout=100
  Scenario: Waiting in vain ends with the step's time limit
    When I wait for the Chart

  Scenario: Pausing for a while
    Given the Chart is soon shown by a timer
    Then pause for 40 ms
    And I should see the Chart

  Scenario: Pausing until resumed
    Given the test is resumed once the Chart is shown
    Then pause
    And I should see the Chart

  Scenario: With no debugger open, the scenario goes on
    Then debug
    And debugger
    And I should see the Spinner
