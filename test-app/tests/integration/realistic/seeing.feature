# data-test-error is on no page.
@realistic @withoutMirage
Feature: Checks read what is shown

  Scenario Outline: <what> is not visible
    Given the page shows:
      """
      <div data-test-outer style="<css>"><p data-test-inner>Saved</p></div>
      """
    Then I should see NO Outer
    And the Inner should NOT be visible
    And I should NOT see "Saved"

    Examples:
      | what   | css                                                           |
      | Faded  | opacity: 0                                                    |
      | Flat   | height: 0; overflow: hidden                                   |
      | Spoken | position: absolute; width: 1px; height: 1px; overflow: hidden |
      | Cut    | clip-path: inset(50%)                                         |
      | Shrunk | transform: scale(0)                                           |
      | Exiled | position: absolute; left: -9999px                             |
      | Drawer | position: fixed; top: 0; left: 100%; width: 200px             |

  Scenario: What only seems hidden
    Given the page shows:
      """
      <div data-test-flat style="height: 0"><p>Overflowing</p></div>
      <div style="height: 0; overflow: hidden"><p data-test-fixed style="position: fixed; top: 0">Fixed</p>
        <p data-test-loose style="position: absolute; top: 50px">Loose</p></div>
      <div style="height: 20px; overflow: auto"><p style="height: 900px"></p><p data-test-low>Low</p></div>
      <p style="color: transparent; background: linear-gradient(red, blue); background-clip: text">Gradient</p>
      <p style="color: transparent">Inkless</p> <p style="font-size: 0">Tiny</p>
      <p style="visibility: hidden">Parent <b style="visibility: visible">Child</b></p>
      <details><summary>More</summary>Folded</details>
      """
    Then I should see the Flat
    And I should see the Fixed
    And I should see the Loose
    And I should see the Low
    And I should see "Overflowing Fixed Loose Low Gradient Child More"
    And I should NOT see "Folded"

  Scenario: Hidden text
    Given the page shows:
      """
      <p data-test-status>Pending <span hidden>Paid</span></p> <p data-test-gone hidden>Paid</p>
      <button data-test-go><svg width="9" height="9"><style>.a { fill: red }</style><title>Arrow</title></svg>Go</button>
      <p data-test-loud style="text-transform: uppercase">Sold out</p>
      <ul><li data-test-row><b data-test-name>A</b></li><li data-test-row hidden><b data-test-name>B</b></li></ul>
      <table><tr data-test-sum><td>1</td><td>5</td></tr></table>
      """
    Then the Status should say "Pending"
    And the Go should say "Go"
    And the Loud should say "SOLD OUT"
    And the Loud should say "Sold out"
    And the Sum should NOT contain text "15"
    And the Rows should be:
      | Name |
      | A    |
    Then these steps fail:
      """
      Then the Status should contain text "Paid"
      => Expected the text of "the Status" to contain "Paid", but it is "Pending".

      Then the Gone should say "Paid"
      => Expected the text of "the Gone" to be "Paid", but it is not shown: <p data-test-gone> has the hidden attribute.

      Then the Loud should NOT say "SOLD OUT"
      => Expected the text of "the Loud" not to be "SOLD OUT".

      When I remember the text of the Gone as text
      => "the Gone" is not shown: <p data-test-gone> has the hidden attribute.
      """

  Scenario: Less common ways to hide, and to seem hidden
    Given the page shows:
      """
      <div style="max-height: 0; overflow: hidden; border: 2px solid"><p style="margin: 0">Secret</p></div>
      <div style="contain: paint; height: 0"><p>Secret</p></div> <p style="filter: opacity(0)">Secret</p>
      <div style="display: grid; grid-template-rows: 0fr"><p style="overflow: hidden">Secret</p></div>
      <p style="text-indent: -9999px">Secret</p> <div hidden="until-found">Secret</div> <canvas>Secret</canvas>
      <input data-test-name value="Ann" hidden>
      <button onclick="box.showModal()">Open</button> <div style="opacity: 0"><dialog id="box">Sure?</dialog></div>
      """
    When I click "Open"
    Then I should see "Sure?"
    And I should NOT see "Secret"
    And these steps fail:
      """
      Then the Name should have value "Ann"
      => "the Name" is not shown: <input data-test-name> has the hidden attribute.
      """

  Scenario: A select shows what is selected
    Given the page shows:
      """
      <select data-test-size onchange="out.textContent = 'changed'"><option>Small</option><option>Large</option></select>
      <output id="out" data-test-out></output>
      """
    When I select option "Small" in the Size
    Then the Out should say ""
    And the Size should NOT contain text "Large"

  Scenario: A style that is overridden
    Given the page shows:
      """
      <style>.bad { color: red !important }</style> <p data-test-note class="bad" style="color: green">x</p>
      """
    Then the Note should have CSS property "color" with value "red"
    And the Note should have CSS property "margin-top" with value "1em"
    Then these steps fail:
      """
      Then the Note should have CSS property "color" with value "green"
      => Expected CSS property "color" of "the Note" to be "green", but it is "rgb(255, 0, 0)".
      """

  Scenario: An absence needs its container, and the whole page
    Given the page shows:
      """
      <form data-test-checkout-form>Pay</form>
      """
    And the page runs:
      """
      document.body.insertAdjacentHTML('beforeend', '<p data-test-alert>Failed</p>');
      signal.onabort = () => document.querySelector('body > [data-test-alert]').remove();
      """
    Then there should be NO Error in the Checkout-Form
    Then these steps fail:
      """
      Then there should be NO Error in the Chekout-Form
      => Nothing to check: "the Chekout-Form" is not there, so nothing could be found in it. Correct that part of the label, or check that it is absent itself.

      Then the Error in the Chekout-Form should NOT be visible
      => Nothing to check: "the Chekout-Form" is not there, so nothing could be found in it. Correct that part of the label, or check that it is absent itself.

      Then I should see at most 1 Error in the Chekout-Form
      => Nothing to check: "the Chekout-Form" is not there, so nothing could be found in it. Correct that part of the label, or check that it is absent itself.

      When I wait for the Error in the Chekout-Form to disappear
      => Nothing to check: "the Chekout-Form" is not there, so nothing could be found in it. Correct that part of the label, or check that it is absent itself.

      Then there should be NO Alert
      => Expected no elements for "Alert", but found 1.
      """
