# data-test-list and data-test-list-items are on no page.
@withoutMirage
Feature: Labels by role, name and text

  Scenario: Roles and names
    Given the page shows:
      """
      <button>Save</button> <button aria-label="Close"><i>×</i></button> <input type="submit" value="Send">
      <a href="/1">Edit</a> <a href="/2">Edit</a> <a href="/3">Edit all</a>
      <img alt="Logo" width="20" height="20"> <div role="menuitem">Copy</div>
      <label><input type="radio"> Monthly</label> <p role="alert">Saved</p>
      <dialog open style="position: static"><h2>Sure?</h2> It cannot be undone.</dialog>
      <table><tr><th>Price</th></tr><tr><td>3</td></tr></table>
      """
    Then I should see the "Save" button
    And I should see the "Close" button
    And I should see the "Send" button
    And I should see 2 "Edit" links
    And the 2nd "Edit" link should link to "/2"
    And I should see the "Logo" image
    And I should see the "Copy" menu item
    And I should see the "Monthly" radio button
    And I should see the "Saved" alert
    And I should see the "Sure?" dialog
    And I should see the "Price" column header
    And I should see NO "Save" link
    And I should see NO "Sav" button

  Scenario: Fields
    Given the page shows:
      """
      <label>Email * <input type="email" value="a@b.c"></label>
      <label for="secret">Password:</label> <input id="secret" type="password" value="x">
      <input type="date" aria-label="Day" value="2030-01-31">
      <textarea placeholder="Your   note">Hi</textarea>
      <label>Size <select><option>S</option></select></label>
      <input placeholder="Search" value="tea"> <button>Search</button>
      """
    Then the "Email" field should have value "a@b.c"
    And the "Email *" field should have value "a@b.c"
    And the "Password" field should have value "x"
    And the "Day" field should have value "2030-01-31"
    And the "Your note" field should have value "Hi"
    And "Size" should have value "S"
    And there should be 1 "S" option in the "Size" field
    When I fill in "Search" with "coffee"
    And I click "Search"
    Then "Search" should have value "coffee"
    And the "Search" button should be focused

  Scenario: A name alone is a control, or else the innermost text
    Given the page shows:
      """
      <h2>Save</h2> <button id="save">Save</button>
      <section><div><p id="total">Total: <b>3</b></p></div></section>
      """
    Then "Save" should have HTML attr "id" with value "save"
    And "Total: 3" should have HTML attr "id" with value "total"
    And there should be NO "Tot"

  Scenario: The exact letter case comes first
    Given the page shows:
      """
      <button id="upper">OK</button> <button id="lower">ok</button> <button>Cancel</button>
      <p style="text-transform: uppercase">Sold out</p>
      """
    Then the "ok" button should have HTML attr "id" with value "lower"
    And there should be 2 "Ok" buttons
    And there should be a "CANCEL" button
    And there should be 1 "SOLD OUT"

  Scenario: Awkward names
    Given the page shows:
      """
      <button>Say "hi"</button> <button>Log in on the page of 2nd</button> <button>Pay (€5) [now] :)</button>
      <button>👍🏽 Like ❤️</button> <button>&rlm;שמור</button> <button>C:\temp</button>
      <button>Caf&#101;&#769;&nbsp;au&shy;lait</button> <button>`a` containing "b"</button>
      """
    Then I should see the "Say \"hi\"" button
    And I should see the "Log in on the page of 2nd" button
    And I should see the "Pay (€5) [now] :)" button
    And I should see the "👍🏽 Like ❤" button
    And I should see the "שמור" button
    And I should see the "C:\\temp" button
    And I should see the "Café aulait" button
    And I should see the "`a` containing \"b\"" button
    And the "👍🏽 Like ❤️" button should contain text "Like ❤️"
    And the "👍🏽 Like ❤️" button should match /❤️$/
    And the "Café aulait" button should contain text "é aulait"
    Given variable name is "Say \"hi\""
    Then I should see the "${name}" button

  Scenario: Hidden twins
    Given the page shows:
      """
      <button hidden>Go</button> <button style="opacity: 0">Go</button>
      <div style="height: 0; overflow: hidden"><button>Go</button></div>
      <details><summary>More</summary><button>Go</button></details>
      <div aria-hidden="true"><button>Go</button> <button>Stay</button></div>
      <button id="shown">Go</button> <button hidden>exit</button> <button>Exit</button>
      """
    Given strict mode is on
    Then "Go" should have HTML attr "id" with value "shown"
    And I should see the "Stay" button
    And I should see the "exit" button
    And the "Sure?" dialog should NOT be visible

  Scenario: The test framework's own page is never found
    Given the page shows:
      """
      <p>Ours</p>
      """
    Then I should see NO "Hide passed tests"
    And I should NOT see "Hide passed tests"
    And I should see NO "Go" button
    And I should see NO "Filter" field
    And there should be NO `#qunit`

  Scenario: Narrowing by text, mixed with attributes and CSS
    Given the page shows:
      """
      <table>
        <tr><td>Tea</td><td><button value="1">Delete</button></td></tr>
        <tr><td>Mug <span hidden>Tea</span></td><td><button value="2">Delete</button></td></tr>
      </table>
      <p data-test-post class="post">Final <a href="/1">Edit</a></p>
      <p data-test-post class="post">Dr<b>aft</b> <a href="/2">Edit</a></p>
      """
    Then the "Delete" button in the row containing "Tea" should have attribute value with value "1"
    And the "Edit" link in the 2nd Post should link to "/2"
    And the "Edit" link of the Post containing "Draft" should link to "/2"
    And the 1st Post containing "Draft" containing "Edit" should say "Draft Edit"
    And `.post:last-of-type a` should link to "/2"
    And "Edit" in the 1st `p.post, p[title="a in b"]` should link to "/1"
    And the Posts should be:
      | "Edit" link | `a`  |
      | Edit        | Edit |
      | Edit        | Edit |
    Then these steps fail:
      """
      Then there should be NO `p >`
      => `p >` is not valid CSS.

      Then there should be NO " "
      => "" "" is not a label: its quotes are empty.

      Then there should be NO "Edit" link in the "Chekout" form
      => Nothing to check: the "Chekout" form is not there, so nothing could be found in it. Correct that part of the label, or check that it is absent itself.
      """

  Scenario: Shadow roots and slots
    Given the page shows:
      """
      <div data-test-card><template shadowrootmode="open">
        <div role="dialog" aria-label="Note"><b data-test-inner>Dear</b> <slot></slot></div>
        <label>Name <input></label>
        <button onclick="this.textContent = 'Sent'">Send</button>
      </template><a href="/x">reader</a></div>
      """
    Then I should see "Dear reader" in the Card
    And I should see the "reader" link in the "Note" dialog
    When I fill in "Name" with "Ann"
    And I click "Send"
    Then the "Name" field should have value "Ann"
    And I should see the "Sent" button

  @realistic
  Scenario: A role alone, and attributes in shadow roots
    Given the page shows:
      """
      <ul><li>A</li><li>B</li><li>C</li><li hidden>D</li></ul>
      <p data-test-table>Not one</p> <table><tr><td>1</td></tr></table>
      <div><template shadowrootmode="open"><b data-test-inner>Deep</b></template></div>
      """
    Given strict mode is on
    Then I should see 3 list items
    And the 2nd list item in the list should say "B"
    And the dialog should NOT be visible
    And the table should say "Not one"
    And there should be NO List-Items
    And the Inner should say "Deep"

  @realistic=false
  Scenario: A role alone needs the option
    Given the page shows:
      """
      <ul><li>A</li></ul>
      """
    Then there should be NO list
    Then these steps fail:
      """
      Then I should see the list
      => Option:     it would be found with the option realistic, or with @realistic on the scenario

      Then I should see NO list items
      => Nothing is found for "list items" only because the option realistic is off. Turn it on, or give the scenario @realistic.
      """
