@withoutMirage
Feature: Accessibility

  Scenario: Each rule is listed with its elements
    Then these steps fail:
      """
      Then the page should be accessible
      => Nothing to check: the page is empty. Visit or render something first.
      """
    Given the page shows:
      """
      <form data-test-form><input data-test-name-field><button data-test-icon style="width: 3em; height: 3em"></button></form>
      <p data-test-note>Fine</p><p hidden data-test-gone><input></p>
      """
    Then the Note should be accessible
    And the Form should be accessible except for "label" and "button-name"
    And the page should be accessible, except for label, button-name
    Then these steps fail:
      """
      Then the page should be accessible
      => Expected the page to be accessible, but it breaks 2 rules.
      => button-name: Buttons must have discernible text
      => the Icon: Element does not have inner text that is visible to screen readers
      => label: Form elements must have labels

      Then the Form should be accessible except for "label"
      => Expected "the Form" to be accessible, but it breaks 1 rule.

      Then the Gone should be accessible
      => "the Gone" is not shown, so axe-core cannot check it: <p data-test-gone> has the hidden attribute.

      Then the page should be accessible except for "button-nam"
      => Definition: Then the page should be accessible[[,] except for <rules>]
      """
