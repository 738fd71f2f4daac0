@url=/order
Feature: Pointer, keys and forms

  Scenario: Clicks are the browser's own
    Given the events "mousedown mouseup click dblclick contextmenu" are recorded
    When I click on the "Help" button
    Then the recording is "mousedown, mouseup, click"
    And the "Help" button should be focused
    When I double-click the "Search" button
    Then the recording is "mousedown, mouseup, click, mousedown, mouseup, click, dblclick"

  Scenario: A right click
    Given the events "click contextmenu" are recorded
    When I right click "Help"
    Then the recording is "contextmenu"

  Scenario: Hovering
    Then I should NOT see "Ask the clerk"
    When I hover over "Help"
    Then I should see "Ask the clerk"
    When I move the mouse pointer out of "Help"
    Then I should NOT see "Ask the clerk"
    When I move the mouse pointer into "Help"
    Then I should see "Ask the clerk"
    When I hover over the Pay-Button
    Then I should NOT see "Ask the clerk"

  Scenario: Dragging
    When I drag "Back to school" to the "Basket" region
    Then the Outcome should say "dropped"

  Scenario: Filling sends a change, and typing leaves it to the browser
    Given the events "change" are recorded
    When I type "ie" into "Name"
    Then the Name-Field should have value "Annie"
    And the recording is ""
    When I focus out of the Name-Field
    Then the recording is "change"
    Given the events "keydown" are recorded
    When I type "ok" into "Note"
    Then the recording is "keydown o, keydown k"
    When I fill in "Name" with "Tea with \"milk\""
    Then the recording is ""
    And the "Name" field should have value "Tea with \"milk\""

  Scenario: Filling
    When I fill "Bea" into the Name-Field
    Then the Name-Field should have value "Bea"
    When I clear "Name"
    Then the Name-Field should have value ""
    When I fill in the "Day" field with "2030-01-31"
    Then "Day" should have value "2030-01-31"
    When I fill in "Card" with "Hello"
    Then the "Card" text box should say "Hello"
    When I fill the following text into "Note":
      """
      Ring
      twice
      """
    Then the Note-Field should match /^Ring\ntwice$/
    When I fill in the "Order" form with:
      | "Amount"   | 12    |
      | Size-Field | Large |
    Then "Amount" should have value "12"
    And the Size-Field should have value "l"
    When I attach a file "a.txt" with content "Hi" to "Upload"
    Then the Outcome should say "a.txt text/plain Hi"

  Scenario: A field and a button of one name
    When I fill in "Search" with "tea"
    And I click "Search"
    Then the Outcome should say "searched"
    And the "Search" field should have value "tea"

  Scenario: Selecting
    When I select "Large" from "Size"
    Then the Size-Field should have value "l"
    And I should see "Large"
    And I should NOT see "Small"
    When I select option "Small" in the "Size" field
    Then the Size-Field should NOT have value "l"
    When I select "Paper" from the "Wrapping" list box
    Then the "Paper" option should have attribute aria-selected with value "true"

  Scenario: Checking
    When I check "Gift"
    Then the "Gift" checkbox should be checked
    When I uncheck the Gift
    Then "Gift" should NOT be checked
    When I choose the "Monthly" radio button
    Then "Once" should not be checked
    And "Monthly" in the Plan-Field should be selected
    When I check the "Express" switch
    Then the "Express" switch should be checked
    When I select the checkbox News
    Then the checkbox News should be selected
    When I select the radio button "Once" in the Plan-Field
    Then the radio button "Once" should be selected in the Plan-Field
    And the Pay-Button should be disabled
    And "Send" should be enabled

  Scenario: Keys
    When I focus into "Name"
    And I press the "Tab" key
    Then "Note" should be focused
    When I press the "shift+Tab" key
    And I press the "ArrowRight" key
    And I press the "Backspace" key
    And I press the "Enter" key
    Then the Outcome should say "Send for An"
    When I press the "Space" key in "Gift"
    Then "Gift" should be checked
    Given the events "keydown keyup" are recorded
    When I press down the "Escape" key in "Note"
    Then the recording is "keydown Escape"
    When I release the "Escape" key in "Note"
    Then the recording is "keyup Escape"
    When I press the "ctrl+Enter" key
    Then the recording is "keydown ctrl Control, keydown ctrl Enter, keyup ctrl Enter, keyup Control"

  Scenario: Submitting
    When I submit the "Order" form
    Then the Outcome should say "Send for Ann"
    When I fill in "Name" with "Bea"
    And I submit the Name-Field
    Then the Outcome should say "Send for Bea"
    When I order for "Cy"
    Then the Outcome should say "Send for Cy"

  @fail
  Scenario: An invalid form
    When I clear "Name"
    And I submit the form

  @fail
  Scenario Outline: <step>
    * <step>

    Examples:
      | step                                         |
      | I click "Leave"                              |
      | I drag "Back to school" to the "Help" button |
      | I fill in "Amount" with "many"               |
      | I fill in "Initials" with "ABC"              |
      | I fill in "Number" with "18"                 |
      | I type "8" into "Number"                     |
      | I select "Larg" from "Size"                  |
      | I select "Huge" from "Size"                  |
      | I select "Foil" from "Wrapping"              |
      | I check "Stuck"                              |
      | I uncheck "Gift"                             |
      | I choose "Once"                              |
      | I press the "Entre" key                      |
      | "Gift" should be checked                     |
      | "Once" should NOT be checked                 |
      | "Help" should NOT be checked                 |
      | "Name" should have value "An"                |
      | "Name" should be focused                     |
      | "Pay" should be enabled                      |
