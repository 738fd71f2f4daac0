@withoutMirage
Feature: Steps in a person's words

  Scenario: Seeing text
    Given the page shows:
      """
      <p data-test-note>Dear   <b>rea</b>der,<br>welcome <span hidden>home</span></p>
      <p style="text-transform: capitalize">sold out</p> <input value="typed"> <style>.secret {}</style>
      <table><tr><td>1</td><td>5</td></tr></table>
      """
    Then I should see "reader, welcome"
    And I should see "reader" in the Note
    And I should see "Sold Out"
    And I should see "sold out"
    And I should NOT see "home"
    And I should NOT see "typed"
    And I should NOT see "secret"
    And I should NOT see "15"
    And I should NOT see "Sold" on the Note
    And I should NOT see the "Dear" button
    Then these steps fail:
      """
      Then I should see "Goodbye" in the Note
      => Expected "the Note" to show "Goodbye", but it shows "Dear reader, welcome".

      Then I should NOT see "read" on the Note
      => Expected "the Note" not to show "read", but it shows "Dear reader, welcome".

      Then I should NOT see "x" in the Noet
      => Expected one element for "the Noet", but found 0.

      Then I should see " "
      => The expected text is empty, so this check could never fail. Put something between the quotes.

      Then I should NOT see the Note
      => Expected no visible elements for "the Note", but found 1.
      """

  Scenario: Counting against a bound
    Given the page shows:
      """
      <p data-test-post>A</p><p data-test-post>B</p><p data-test-post hidden>C</p>
      """
    Then I should see at least 2 Posts
    And I should see at most 2 Posts
    And there should be at least 3 Posts
    Then these steps fail:
      """
      Then I should see at least 3 Posts
      => Expected at least 3 visible elements for "Posts", but found 2.
      => 1 more is there, but hidden: <p data-test-post> has the hidden attribute.

      Then there should be at most 2 Posts
      => Expected at most 2 elements for "Posts", but found 3.

      Then I should see at least 0 Posts
      => "at least 0" has the same result on any page, so it checks nothing. Use a higher count.
      """

  Scenario: Checking and choosing
    Given the page shows:
      """
      <label><input type="checkbox"> Gift</label> <label><input type="checkbox" onclick="return false"> Terms</label>
      <label><input type="radio" name="a" checked> Once</label> <label><input type="radio" name="a"> Monthly</label>
      <div role="switch" aria-checked="false" onclick="this.ariaChecked = this.ariaChecked === 'false'">Dark</div>
      <div role="checkbox" aria-checked="false">Dead</div> <label><input type="checkbox" disabled> Locked</label>
      <label><input type="checkbox" id="all" checked> All</label> <button>Go</button>
      <label onchange="this.remove()"><input type="checkbox"> Done</label>
      """
    And the page runs:
      """
      all.indeterminate = true;
      """
    When I check "Gift"
    And I choose "Monthly"
    And I check the "Dark" switch
    And I check "Done"
    Then "Gift" should be checked
    And "Once" should NOT be checked
    And "Dark" should be checked
    When I uncheck "Dark"
    Then "Dark" should NOT be checked
    Then these steps fail:
      """
      When I check "Gift"
      => "Gift" is already checked. This step fails when it would change nothing.

      When I check "Terms"
      => "Terms" was clicked, but is not checked.

      When I select the checkbox "Terms"
      => "Terms" was clicked, but is not selected.

      When I check "Dead"
      => "Dead" was clicked, but is not checked.

      When I check "Locked"
      => "Locked" is disabled.

      When I uncheck "Monthly"
      => A radio button cannot be unchecked. Choose another one of its group.

      Then "Gift" should NOT be checked
      => Expected "Gift" not to be checked.

      Then "All" should be checked
      => Expected "All" to be checked, but it is indeterminate (mixed).

      Then the checkbox "All" should be selected
      => Expected "All" to be selected, but it is indeterminate (mixed).

      Then "Go" should NOT be checked
      => Expected the <button> to be or contain exactly one checkbox, radio button or switch, but it contains 0.
      """
    When I check "All"
    Then "All" should be checked

  Scenario: Selecting
    Given the page shows:
      """
      <label>Size <select><option>Small</option><option value="l">Large</option><option hidden>Huge</option></select></label>
      <ul role="listbox" aria-label="Colour" onclick="out.textContent = event.target.textContent">
        <li role="option">Red</li><li role="option" aria-disabled="true">Dark red</li>
      </ul>
      <button role="combobox" aria-label="Tin" aria-expanded="false" aria-controls="tins"
        onclick="this.ariaExpanded = true; setTimeout(() => (tins.hidden = false), 30)">Pick</button>
      <ul id="tins" role="listbox" hidden onclick="out.textContent = event.target.textContent"><li role="option">Red tin</li></ul>
      <input aria-label="City" list="cities"><datalist id="cities"><option value="Leeds"></datalist>
      <output id="out" data-test-out></output>
      """
    When I select "Large" from "Size"
    Then "Size" should have value "l"
    When I select "Red" from the "Colour" list box
    Then the Out should say "Red"
    When I select "Red tin" from "Tin"
    Then the Out should say "Red tin"
    When I select "Leeds" from "City"
    Then "City" should have value "Leeds"
    Then these steps fail:
      """
      When I select "Huge" from "Size"
      => There is no option "Huge". The options: "Small", "Large".

      When I select "Re" from "Colour"
      => There is no option "Re". The options: "Red", "Dark red".

      When I select "Dark red" from "Colour"
      => The option "Dark red" is disabled.

      When I select "York" from "City"
      => There is no option "York". The options: "Leeds".
      """

  Scenario Outline: Selecting from a power-select that is <kind>
    Given a page of dropdowns
    When I select "Guinea" from <kind>
    Then the Value of <kind> should say "<value>"

    Examples:
      | kind                | value                     |
      | Single              | Guinea                    |
      | Searchable          | Guinea                    |
      | Typeahead           | Guinea                    |
      | In-Place            | Guinea                    |
      | Searchable-Multiple | Guinea                    |
      | Multiple            | Spain + Atlantis + Guinea |

  Scenario: Submitting
    Given the page shows:
      """
      <form aria-label="Plain" onsubmit="out.textContent = 'plain'; return false"><input aria-label="Query"></form>
      <form aria-label="Full" onsubmit="out.textContent = event.submitter.value; return false"><button value="full">Go</button></form>
      <form aria-label="Empty"><input aria-label="Name" required oninvalid="this.setCustomValidity('Say it.')"><button>Go</button></form>
      <form aria-label="Locked"><button disabled>Pay</button></form>
      <form aria-label="Unhandled" action="/away"><button>Go</button></form>
      <output id="out" data-test-out></output>
      """
    When I submit the "Query" field
    Then the Out should say "plain"
    When I submit the "Full" form
    Then the Out should say "full"
    Then these steps fail:
      """
      When I submit the "Empty" form
      => The browser has not submitted the form, since the "Name" field is not valid: Say it.

      When I submit the "Locked" form
      => The form cannot be submitted: the "Pay" button is disabled.

      When I submit the "Unhandled" form
      => The browser was about to load /away in place of the app, which would end the run. For a link, check it with "should link to" instead of clicking it. For a form, the app has to call preventDefault() on submit.
      """

  Scenario: Hovering
    Given the page shows:
      """
      <p><b onmouseover="out.textContent = 'over'">Help</b></p><output id="out" data-test-out></output>
      """
    When I hover over "Help"
    Then the Out should say "over"

  Scenario: Dragging
    Given the page shows:
      """
      <p draggable="true" ondragstart="event.dataTransfer.setData('text', 'Tea')" onclick="out.textContent += 'click'">Tea</p>
      <p ondragover="event.preventDefault()" ondrop="out.textContent += event.dataTransfer.getData('text'); event.preventDefault()">Basket</p>
      <p onpointerdown="out.textContent = 'down'">Knob</p> <p onpointerup="out.textContent += ' up'">Shelf</p>
      <output id="out" data-test-out></output>
      """
    When I drag "Tea" to "Basket"
    Then the Out should say "Tea"
    When I drag "Knob" to "Shelf"
    Then the Out should say "down up"
    Then these steps fail:
      """
      When I drag "Tea" to "Shelf"
      => "Shelf" does not accept the drop: a drop target has to call preventDefault() on dragover.
      """

  Scenario: A key goes to what has the focus
    Given the page shows:
      """
      <input aria-label="One"> <input aria-label="Gone" hidden> <span inert><input></span>
      <span><template shadowrootmode="open"><input aria-label="Two"></template></span>
      <input aria-label="Three" onkeydown="out.textContent = event.key + event.keyCode">
      <output id="out" data-test-out></output>
      """
    When I press the "Tab" key
    Then "One" should be focused
    When I press the "Tab" key
    Then "Two" should be focused
    When I press the "Tab" key
    And I press the "x" key
    Then "Three" should have value "x"
    And the Out should say "x88"
    When I press the "shift+Tab" key
    Then "Two" should be focused

  Scenario: Rows
    Given the page shows:
      """
      <table aria-label="Prices">
        <thead><tr><th rowspan="2">Tea ▲</th><th colspan="2">Price</th></tr><tr><th>Net</th><th>Gross</th></tr></thead>
        <tr><th>Assam</th><td>4</td><td rowspan="2"><input value="5"></td></tr>
        <tr><th>Sencha</th><td></td></tr>
        <tr hidden><th>Gone</th><td>1</td><td>1</td></tr>
        <tfoot><tr><td>Total</td><td>4</td><td>10</td></tr></tfoot>
      </table>
      <div role="grid" aria-label="Stock">
        <div role="row"><b role="columnheader">Tea</b> <b role="columnheader">Tins</b></div>
        <div role="row"><i role="gridcell"></i> <i role="gridcell">2</i></div>
      </div>
      """
    Then the "Prices" table should have the rows:
      | Gross | Tea    | net |
      | 5     | Assam  | 4   |
      | 5     | Sencha |     |
    And the "Stock" table should have the rows:
      | Tins |
      | 2    |
    Then these steps fail:
      """
      Then the "Prices" table should have the rows:
      | Tea |
      | Sencha |
      | Assam |
      => Row 1 differs.

      Then the "Prices" table should have the rows:
      | Tea |
      | Assam |
      => The number of rows is 1, but the "Prices" table has 2.

      Then the "Prices" table should have the rows:
      | Tea |
      => The number of rows is 0, but the "Prices" table has 2.

      Then the "Prices" table should have the rows:
      | Tee |
      | Assam |
      => The table has no column "Tee". Its columns: "Tea ▲", "Net", "Gross".

      Then the "Prices" table should have the rows:
      | Price |
      | 4 |
      => The table has more than one column "Price". Its columns: "Tea ▲", "Net", "Gross".
      """

  Scenario: Links
    Given the page shows:
      """
      <h3><a href="/café?a=1">Menu</a></h3> <p>Plain</p>
      """
    Then "Menu" should link to "/caf%C3%A9?a=1"
    And the "Menu" heading should NOT link to "/café"
    Then these steps fail:
      """
      Then "Menu" should link to "/café"
      => Expected "Menu" to link to "/café", but it links to "/café?a=1".

      Then "Menu" should NOT link to "/café?a=1"
      => Expected "Menu" not to link to "/café?a=1".

      Then "Plain" should NOT link to "/"
      => Expected the <p> to be or contain exactly one link, but it contains 0.
      """
