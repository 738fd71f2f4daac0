@realistic @withoutMirage
Feature: Pointer and keys do what they do in a browser

  Scenario: Enter submits and clicks
    Given the page shows:
      """
      <form onsubmit="out.textContent += 'sent '; return false"><input data-test-name><button>Send</button></form>
      <form onsubmit="out.textContent += 'invalid '; return false"><input data-test-needed required></form>
      <button type="button" onclick="out.textContent += 'hit'">Go</button> <details><summary>More</summary>Unfolded</details>
      <output id="out" data-test-out></output>
      """
    When I press the "Enter" key in the Name
    And I press the "Enter" key in the Needed
    And I press the "Enter" key in "Go"
    And I press the "Space" key
    And I press the "Enter" key in "More"
    Then the Out should say "sent hithit"
    And I should see "Unfolded"

  Scenario: Escape closes, and is no character
    Given the page shows:
      """
      <button onclick="box.showModal()">Open</button>
      <dialog id="box"><input aria-label="Name" onkeypress="out.textContent = 'pressed'"></dialog>
      <output id="out" data-test-out></output>
      """
    When I click "Open"
    And I press the "Escape" key in the dialog
    Then I should NOT see the dialog
    And the Out should say ""

  Scenario: Keys have codes, modifiers stay down, and the app may refuse them
    Given the page shows:
      """
      <input data-test-pin onkeydown="out.textContent = event.code + event.ctrlKey; if (!/\d/.test(event.key)) event.preventDefault()">
      <button onclick="out.textContent = event.shiftKey">Go</button>
      <output id="out" data-test-out></output>
      """
    When I type "1a2" into the Pin
    And I press the "Tab" key
    Then the Pin should have value "12"
    And the Pin should be focused
    When I press the "ctrl+k" key
    Then the Out should say "KeyKtrue"
    When I press down the "Shift" key in the Pin
    And I click "Go"
    Then the Out should say "true"

  Scenario: Typing replaces what the app has selected
    Given the page shows:
      """
      <input data-test-name value="old" onfocus="this.select()">
      """
    When I type "new" into the Name
    Then the Name should have value "new"

  Scenario: Filling sends one change, and takes an option by its text
    Given the page shows:
      """
      <input data-test-name value="old" onchange="out.textContent += 'change'">
      <select data-test-count><option value="1">0</option><option value="2">1</option><option value="3">2</option></select>
      <output id="out" data-test-out></output>
      """
    When I fill "new" into the Name
    Then the Out should say "change"
    When I fill "2" into the Count
    Then the Count should have value "3"
    And the Out should say "change"
    When I clear the Name
    Then the Name should have value ""

  Scenario: The pointer's events
    Given the page shows:
      """
      <div onmouseleave="out.textContent = 'left the menu'"><b data-test-tip>?</b> more of the menu</div> <button>Go</button>
      <output id="out" data-test-out></output>
      """
    Given variable events records pointerover, mouseover, pointerout, pointerdown, mousedown, pointerup, click
    When I move the mouse pointer into the Tip
    Then variable events should include ["pointerover", "mouseover"]
    When I move the mouse pointer out of the Tip
    Then variable events should contain "pointerout"
    And the Out should say ""
    When I click "Go"
    Then variable events should include ["pointerdown", "mousedown", "pointerup", "click"]

  Scenario: Fields that do not take the text
    Given the page shows:
      """
      <input aria-label="Deaf" onbeforeinput="return false"> <input aria-label="Amount" type="number">
      <div role="textbox" aria-label="Fixed" aria-readonly="true" contenteditable>Tea</div>
      <ul role="listbox" aria-label="Dead"><li role="option" aria-selected="false">Red</li></ul>
      """
    Then these steps fail:
      """
      When I fill in "Deaf" with "x"
      => "Deaf" has refused the text.

      When I type "ten" into "Amount"
      => "Amount" does not take "ten": the browser makes it "". Write it as in "12.5".

      When I fill in "Fixed" with "x"
      => "Fixed" is read-only.

      When I select "Red" from "Dead"
      => The option "Red" was clicked, but is not selected.
      """

  Scenario: What follows a click
    Given the page shows:
      """
      <input aria-label="Before"> <p>Text</p> <input aria-label="After">
      <button onmousedown="this.remove()" onclick="out.textContent += 'ghost'">Gone</button>
      <button onclick="out.textContent += 'hit'"><b data-test-caption style="pointer-events: none">Go</b></button>
      <output id="out" data-test-out></output>
      """
    When I click "Text"
    And I press the "Tab" key
    And I press the "shift+1" key
    And I click "Gone"
    And I click the Caption
    Then "After" should have value "!"
    And the Out should say "hit"
