Feature: Accessibility

  Background:
    When I render:
      """
      <p data-test-good><label>Name <input></label></p>
      <p data-test-bad><input><button type="button" style="width: 30px; height: 30px"></button></p>
      <p data-test-spinner hidden>Loading</p>
      """

  Scenario: With exceptions
    Then the Good should be accessible
    And the Bad should be accessible, except for label and button-name
    And the page should be accessible except for "label", "button-name", and "color-contrast"

  @fail
  Scenario Outline: <step>
    * <step>

    Examples:
      | step                                          |
      | the page should be accessible                 |
      | the Bad should be accessible except for label |
      | the Spinner should be accessible              |
