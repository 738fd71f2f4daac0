Feature: Using the keyboard

  Background:
    Given the page shows:
      """
      <p data-test-field><input onkeydown="this.value = event.keyCode"></p>
      <p data-test-note>Note</p>
      """
    And variable events records keydown, keypress, keyup

  @realistic=false
  Scenario: A press is the whole down, press and up
    When I press the "ctrl+Enter" key in the Field
    Then variable events should be ["keydown ctrl+Enter", "keypress ctrl+Enter", "keyup ctrl+Enter"]

  @realistic=false
  Scenario: Each modifier is sent as itself
    When I press down the "alt+a" key in the Field
    And I release the "Meta+shift+a" key in the Field
    And I release the "ctrl++" key in the Field
    And I release the "space" key in the Field
    Then variable events should be ["keydown alt+a", "keyup shift+meta+A", "keyup ctrl++", "keyup  "]

  Scenario: A key goes to what has the focus
    When I focus into the Field
    And I press down the "Delete" key in the Field
    Then the Field should have value "46"

  Scenario: Unknown keys
    Then these steps fail:
      """
      When I press the "cmd+a" key in the Field
      => "cmd" is not a modifier. Use ctrl, alt, shift, meta.

      When I press the "Entr" key in the Field
      => "Entr" is not a key. Use one character, or Backspace, Tab, Enter, Shift, Control, Alt, CapsLock, Escape, Space, PageUp, PageDown, End, Home, ArrowLeft, ArrowUp, ArrowRight, ArrowDown, Insert, Delete, Meta, ContextMenu, F1 to F12.
      """

  Scenario: Focus
    When I focus into the Field
    Then the Field should be focused
    And these steps fail:
      """
      Then the Field should NOT be focused
      => Expected "the Field" not to be focused.
      """
    When I focus out of the Field
    Then the Field should NOT be focused
    And these steps fail:
      """
      Then the Field should be focused
      => Expected "the Field" to be focused, but nothing has the focus.

      When I focus into the Note
      => "the Note" cannot take the focus.
      """

  Scenario: Leaving a field that never had the focus
    Given variable events records focusout
    When I focus out of the Field
    Then variable events should contain "focusout"
