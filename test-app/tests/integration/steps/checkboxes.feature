Feature: Checkboxes and radio buttons

  Background:
    Given the page shows:
      """
      <form data-test-form>
        <input data-test-news type="checkbox" id="news"> <label for="news">Send news</label>
        <label data-test-terms><input type="checkbox" checked> I agree</label>
        <label data-test-monthly><input type="radio" name="plan" checked> Monthly</label>
        <label data-test-yearly><input type="radio" name="plan"> Yearly</label>
        <label><input type="radio" name="plan" disabled> For life</label>
      </form>
      """

  Scenario: By element
    When I select the checkbox News
    And I deselect checkbox in the Terms
    And I select the radio-button in Yearly
    Then the checkbox News should be selected
    And checkbox Terms should NOT be selected
    And the radio button Monthly should NOT be selected
    And these steps fail:
      """
      Then the checkbox Terms should be selected
      => Expected "Terms" to be selected.

      Then the radio button Yearly should NOT be selected
      => Expected "Yearly" not to be selected.

      Then the checkbox Form should NOT be selected
      => Expected the <form> to be or contain exactly one input[type=checkbox], but it contains 2.

      When I select the checkbox News
      => "News" is already selected. This step fails when it would change nothing.

      When I deselect the checkbox Terms
      => "Terms" is already deselected. This step fails when it would change nothing.

      When I deselect the radio button Yearly
      => A radio button cannot be deselected. Select another one of its group.
      """

  Scenario: By the text of a label, which wraps its input or names it
    When I select the checkbox "Send news" in the Form
    And I deselect the checkbox "I agree" in the Terms
    And I select the radio button "Yearly" in the Form
    Then the checkbox "Send news" should be selected in the Form
    And the checkbox "I agree" should NOT be selected in the Form
    And "Yearly" in the Form should be selected
    And the radio button "Monthly" in the Form should NOT be selected
    And these steps fail:
      """
      Then the radio button "Monthly" should be selected in the Form
      => Expected "Monthly" to be selected.

      Then the radio button "Yearly" should NOT be selected in the Form
      => Expected "Yearly" not to be selected.

      Then the checkbox "I agree" in the Form should be selected
      => Expected "I agree" to be selected.

      Then "Send news" in the Form should NOT be selected
      => Expected "Send news" not to be selected.

      Then "Agree" in the Terms should NOT be selected
      => Expected one <label> with the text "Agree", but found 0. Nearest: "I agree".

      When I select the radio button "For life" in the Form
      => The "For life" radio button is disabled.
      """
