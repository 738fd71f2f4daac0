@withoutMirage
Feature: What holds with or without the option realistic

  Scenario: An element without a box is as visible as its content
    Given the page shows:
      """
      <div data-test-error style="display: contents"><p>Payment failed</p></div>
      <div data-test-word style="display: contents">Bare</div> <div data-test-void style="display: contents"><p hidden>x</p></div>
      """
    Then I should see the Error
    And I should see the Word
    And I should see NO Void
    Then these steps fail:
      """
      Then the Error should NOT be visible
      => Expected no visible elements for "the Error", but found 1.
      """

  Scenario: Whitespace is read as it is shown
    Given the page shows:
      """
      <p data-test-status>
        Payment
        failed
      </p>
      <p data-test-price>10&nbsp;kg</p> <p data-test-address>High Street<br>Leeds</p>
      """
    Then the Status should say "Payment failed"
    And the Price should say "10 kg"
    And the Address should contain text "Street Leeds"
    Then these steps fail:
      """
      Then the Status should NOT say "Payment failed"
      => Expected the text of "the Status" not to be "Payment failed".

      Then the Price should NOT match /^10 kg$/
      => Label:      the Price
      """

  Scenario: Selects
    Given the page shows:
      """
      <select data-test-size><option selected>Small</option><option>Large</option></select>
      <select data-test-sizes multiple><option selected>S</option><option selected>M</option><option>L</option></select>
      """
    Then the Size should say "Small"
    And the Sizes should have value "M"
    And the Sizes should NOT have value "L"
    Then these steps fail:
      """
      Then the Sizes should NOT have value "M"
      => Expected the value of "the Sizes" not to be "M".
      """

  Scenario: Typing loses nothing, and names its keys
    Given the page shows:
      """
      <input data-test-price type="number" step="0.01"> <input data-test-debt type="number" value="">
      <input data-test-day type="date"> <select data-test-size><option>S</option><option>M</option></select>
      <input data-test-name onkeydown="out.textContent += event.key">
      <input data-test-mood oninput="this.title += this.value.isWellFormed()"> <input data-test-mail type="email" value="a@b">
      <input data-test-card oninput="this.value = this.value.replace(/\D/g, '').replace(/\d{4}(?=.)/g, '$& ')">
      <div data-test-editor contenteditable>Dear</div>
      <output id="out" data-test-out></output>
      """
    When I type "4.25" into the Price
    And I type "-7" into the Debt
    And I type "2030-01-31" into the Day
    And I type "M" into the Size
    And I type "aB.é[" into the Name
    And I type "😀" into the Mood
    And I type ".c" into the Mail
    And I type "123456789" into the Card
    And I type "est" into the Editor
    Then the Price should have value "4.25"
    And the Debt should have value "-7"
    And the Day should have value "2030-01-31"
    And the Size should have value "M"
    And the Out should say "aB.é["
    And the Mood should have value "😀"
    And the Mood should have attribute title with value "true"
    And the Mail should have value "a@b.c"
    And the Card should have value "1234 5678 9"
    And the Editor should say "Dearest"

  Scenario: Filling fails where the browser would drop or clamp the text
    Given the page shows:
      """
      <input data-test-day type="date" value="2020-02-02"> <input data-test-price type="number">
      <input data-test-level type="range" max="10"> <input data-test-pin maxlength="4">
      <input data-test-code oninput="this.value = this.value.toUpperCase()">
      """
    Then these steps fail:
      """
      When I fill "31/01/2030" into the Day
      => "the Day" does not take "31/01/2030": the browser makes it "". Write it as in "2030-01-31".

      When I fill "12,50" into the Price
      => "the Price" does not take "12,50": the browser makes it "". Write it as in "12.5".

      When I fill "50" into the Level
      => "the Level" does not take "50": the browser makes it "10".

      When I fill "12345" into the Pin
      => "the Pin" takes at most 4 characters.
      """
    When I fill "7" into the Level
    And I fill "12.50" into the Price
    And I fill "abc" into the Code
    Then the Day should have value "2020-02-02"
    And the Level should have value "7"
    And the Price should have value "12.50"
    And the Code should have value "ABC"

  Scenario: What is included
    Given variable r is {"errors": ["bad"], "none": [], "ids": [1, 2], "posts": [{"a": 1, "b": 2}, {"a": 1}]}
    And local storage key "cart" is set to "{\"items\": [1]}"
    Then variable r should include {"none": [], "posts": [{"a": 1}, {"b": 2}]}
    And variable r should NOT include {"errors": []}
    And variable r should NOT include {"ids": {}}
    And variable r at ids should NOT include [1, 1]
    And local storage value for "cart" should NOT be a superset of the following JSON:
      """
      {"items": []}
      """

  Scenario: Numbers that JavaScript would round
    Given local storage key "id" is set to "9007199254740993"
    And variable id is "9007199254740993"
    Then variable id should be greater than 9007199254740992
    And local storage value for "id" should NOT be deeply equal to the following JSON:
      """
      9007199254740992
      """
    Then these steps fail:
      """
      Given variable n is {"id": 9007199254740993}
      => 9007199254740993 is too large for a number to hold exactly. Put it in quotes.
      """

  Scenario: Text in a select's trigger does not hide its selection
    Given a page of dropdowns
    When I select item "Spain" in the dropdown Typeahead
    And I search for "Gui" in the dropdown Typeahead
    Then the dropdown Typeahead should have "Spain" selected
    And there should be 3 items in the dropdown Typeahead
    Then these steps fail:
      """
      Then there should be NO selected items in the dropdown Typeahead
      => Expected the dropdown to have no selected items. It has 1 selected item: "Spain".
      """
    When I clear the dropdown Typeahead
    Then the Value of Typeahead should say ""
