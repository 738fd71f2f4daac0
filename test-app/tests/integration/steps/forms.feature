Feature: Filling and checking fields

  Background:
    Given the page shows:
      """
      <form data-test-form>
        <label data-test-title-field>Title <input value="Draft"><input type="hidden"></label>
        <textarea data-test-body-field></textarea>
        <div data-test-editor contenteditable></div>
        <select data-test-status-field>
          <option value="d">Draft</option>
          <option value="p">Published</option>
          <option value="a" disabled>Archived</option>
        </select>
        <input data-test-slug readonly>
        <fieldset disabled><input data-test-locked></fieldset>
        <label data-test-upload><input data-test-file-input type="file"></label>
      </form>
      """

  Scenario: Filling
    Given variable events records input, change
    When I fill "a "b" into c" into the Title-Field
    Then the Title-Field should have value "a \"b\" into c"
    And variable events should be ["input", "change"]
    When I fill "<b>&amp;</b>" into the Editor
    Then the Editor should have value "<b>&amp;</b>"
    When I fill the following text into the Body-Field:
      """
      One
      Two
      """
    Then the Body-Field should have the following text:
      """
      One
      Two
      """
    When I clear the Title-Field
    Then the Title-Field should have value ""
    And these steps fail:
      """
      When I fill "x" into the Form
      => Expected the <form> to be or contain exactly one editable element, but it contains 6.

      When I fill "x" into the Slug
      => "the Slug" is read-only.

      When I fill "x" into the Locked
      => "the Locked" is disabled.

      When I fill "x" into the Status-Field
      => There is no option "x". The options: "Draft", "Published", "Archived".
      """

  Scenario: Filling from a table keeps its first row
    When I fill in the Form with:
      | Title-Field | a \| b |
      | Status-Field | Published |
    Then the Title-Field should have value "a | b"
    And the Status-Field should have value "p"
    When I fill in the Form with:
      | Body-Field | Only |
    Then the Body-Field should have value "Only"
    When I fill in the Form with:
      | label      | value  |
      | Body-Field | Headed |
    Then the Body-Field should have value "Headed"
    When I fill in the Form with:
      """
      Body-Field | Borderless
      """
    Then the Body-Field should have value "Borderless"
    And these steps fail:
      """
      When I fill in the Editor with:
      | Title-Field | x |
      => Expected one element for "Title-Field in the Editor", but found 0.

      When I fill in the Form with:
      | Title-Field | x | y |
      => Row 1 should have two cells, a name and a value, but has 3.
      """

  Scenario: Typing
    Given variable events records keydown, input, keyup
    When I type "12" into the Title-Field
    Then the Title-Field should have value "Draft12"
    And variable events should be ["keydown 1", "input", "keyup 1", "keydown 2", "input", "keyup 2"]

  Scenario: Selecting an option
    Given variable events records input, change
    When I select option "Published" in the Form
    Then the Status-Field should have value "p"
    And variable events should be ["input", "change"]
    And these steps fail:
      """
      When I select option "p" in the Status-Field
      => There is no option "p". The options: "Draft", "Published", "Archived".

      When I select option "Archived" in the Status-Field
      => "Archived" is disabled.

      When I select option "Draft" in the Editor
      => Expected the <div> to be or contain exactly one select, but it contains 0.
      """

  Scenario: Attaching a file
    Given variable events records change
    When I attach a file "notes.txt" with content "Go to Bed" to the Upload
    Given variable file is the file in the File-Input
    Then variable file should be {"name": "notes.txt", "type": "text/plain", "content": "Go to Bed"}
    And variable events should be ["change"]

  Scenario: Values
    Then the Title-Field should have value "Draft"
    And the Title-Field should NOT have value "Dra"
    And these steps fail:
      """
      Then the Title-Field should have value "Final"
      => Expected: "Final"
      => Actual:   "Draft"

      Then the Title-Field should NOT have value "Draft"
      => Expected the value of "the Title-Field" not to be "Draft".
      """

  Scenario: A wrapper around disabled controls does not pass for enabled
    Given the page shows:
      """
      <p data-test-actions><button disabled></button><button disabled></button></p>
      <p data-test-tools><button></button><button></button></p>
      """
    Then the Tools should be enabled
    And these steps fail:
      """
      Then the Actions should be enabled
      => "the Actions" contains several controls, among them 2 disabled ones. Name the control that you mean, such as `the "Email" field`.

      Then the Actions should NOT be disabled
      => "the Actions" contains several controls, among them 2 disabled ones. Name the control that you mean, such as `the "Email" field`.
      """

  Scenario: Disabled and enabled
    Given the page shows:
      """
      <p data-test-wrapper><button disabled></button></p>
      <a data-test-off aria-disabled="true"></a>
      <a data-test-link aria-disabled="false"></a>
      """
    Then the Locked should be disabled
    And the Wrapper should be disabled
    And the Off should NOT be enabled
    And the Link should be enabled
    And the Link should NOT be disabled
    And these steps fail:
      """
      Then the Link should be disabled
      => Expected "the Link" to be disabled.

      Then the Off should NOT be disabled
      => Expected "the Off" not to be disabled.

      Then the Wrapper should be enabled
      => Expected "the Wrapper" to be enabled.

      Then the Slug should NOT be enabled
      => Expected "the Slug" not to be enabled.
      """
