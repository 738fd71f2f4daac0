@realistic @withoutMirage
Feature: Actions need what a person needs

  Scenario: What is not shown
    Given the page shows:
      """
      <button data-test-hidden hidden>Go</button> <button data-test-clear style="opacity: 0">Go</button>
      <div class="pane" style="display: none"><input data-test-name><select data-test-size><option>S</option></select>
        <input type="file" data-test-upload><input type="checkbox" data-test-terms></div>
      <select data-test-tin><option>S</option><option hidden>M</option></select>
      """
    Then these steps fail:
      """
      When I click the Hidden
      => "the Hidden" is not shown: <button data-test-hidden> has the hidden attribute.

      When I double click the Clear
      => "the Clear" is not shown: <button data-test-clear> has opacity: 0.

      When I fill "x" into the Name
      => "the Name" is not shown: <div class="pane"> has display: none.

      When I type "x" into the Name
      => "the Name" is not shown: <div class="pane"> has display: none.

      When I focus into the Name
      => "the Name" is not shown: <div class="pane"> has display: none.

      When I press the "a" key in the Name
      => "the Name" is not shown: <div class="pane"> has display: none.

      When I move the mouse pointer into the Name
      => "the Name" is not shown: <div class="pane"> has display: none.

      When I scroll to the Name
      => "the Name" is not shown: <div class="pane"> has display: none.

      When I select option "S" in the Size
      => "the Size" is not shown: <div class="pane"> has display: none.

      When I attach a file "a" with content "b" to the Upload
      => "the Upload" is not shown: <div class="pane"> has display: none.

      When I check the Terms
      => "the Terms" is not shown: <div class="pane"> has display: none.

      When I select option "M" in the Tin
      => There is no option "M". The options: "S".

      When I fill "M" into the Tin
      => There is no option "M". The options: "S".
      """

  Scenario: What is inert, covered or takes no pointer
    Given the page shows:
      """
      <div inert><button>Asleep</button> <input aria-label="Name"></div>
      <p style="position: relative"><button>Under</button> <input aria-label="Below"><span class="veil" style="position: absolute; inset: -5px"></span></p>
      <a href="/" style="pointer-events: none">Ghost</a>
      <button onclick="box.showModal()">Open</button> <dialog id="box">Sure?</dialog>
      """
    Then these steps fail:
      """
      When I click "Asleep"
      => "Asleep" is inert: <div> has the inert attribute.

      When I fill in "Name" with "x"
      => "Name" is inert: <div> has the inert attribute.

      When I click "Under"
      => "Under" is covered by <span class="veil">.

      When I fill in "Below" with "x"
      => "Below" is covered by <span class="veil">.

      When I click "Ghost"
      => "Ghost" cannot receive pointer events: it has pointer-events: none.
      """
    When I click "Open"
    Then these steps fail:
      """
      When I click "Open"
      => "Open" is inert behind the modal <dialog id="box">.
      """

  Scenario: What is in or around a disabled control
    Given the page shows:
      """
      <button disabled><span data-test-caption>Go</span></button> <div data-test-wrapper><button disabled>Go</button></div>
      <button aria-disabled="true">Soft</button> <div role="group" aria-disabled="true"><button>Member</button></div>
      <fieldset disabled><input aria-label="Name"> <a href="#" onclick="this.textContent = 'Helped'; return false">Help</a></fieldset>
      """
    Then the Caption should be disabled
    And "Member" should be disabled
    When I click "Help"
    Then I should see "Helped"
    Then these steps fail:
      """
      When I click the Caption
      => "the Caption" is disabled.

      When I click the Wrapper
      => "the Wrapper" is disabled.

      When I click "Soft"
      => "Soft" is disabled.

      When I click "Member"
      => "Member" is disabled.

      When I type "x" into "Name"
      => "Name" is disabled.
      """

  @realistic=false
  Scenario: A click inside a disabled control is refused without the option too
    Given the page shows:
      """
      <button disabled><span data-test-caption>Go</span></button>
      """
    Then these steps fail:
      """
      When I click the Caption
      => "the Caption" is disabled.
      """

  Scenario: What keeps moving
    Given the page shows:
      """
      <style>@keyframes roam { to { margin-left: 500px } }</style>
      <button style="animation: roam 5s linear infinite">Catch</button>
      """
    Then these steps fail:
      """
      When I click "Catch"
      => "Catch" keeps moving, so the pointer cannot be aimed at it.
      """

  Scenario Outline: What a script keeps moving, by <clock>
    Given the page shows:
      """
      <button id="runner">Catch</button>
      """
    And the page runs:
      """
      let left = 0;
      const move = () => !signal.aborted && (runner.style.marginLeft = `${++left}px`);
      <loop>
      """
    Then these steps fail:
      """
      When I click "Catch"
      => "Catch" keeps moving, so the pointer cannot be aimed at it.
      """

    Examples:
      | clock       | loop                                                                           |
      | frames      | requestAnimationFrame(function on() { move() && requestAnimationFrame(on); }); |
      | an interval | const timer = setInterval(() => move() ? 0 : clearInterval(timer), 10);        |

  @linked
  Scenario: What is covered as the pointer arrives
    Given the page shows:
      """
      <p style="position: relative" onpointermove="veil.hidden = false"><button onclick="out.textContent += 'hit'">Go</button>
        <span id="veil" hidden style="position: absolute; inset: -5px" onclick="out.textContent += 'hit'"></span></p>
      <output id="out" data-test-out></output>
      """
    Then these steps fail:
      """
      When I click "Go"
      => "Go" is covered by <span id="veil">.
      """
    Then the Out should say ""

  Scenario: Far down a list, and under a sticky header
    Given the page shows:
      """
      <div style="height: 200px; overflow: auto">
        <h2 style="position: sticky; top: 0; height: 130px; margin: 0; background: white">Header</h2>
        <div style="height: 3000px"></div> <button onclick="out.textContent += 'hit'">Deep</button> <div style="height: 3000px"></div>
      </div>
      <div style="height: 3000px"></div> <button onclick="out.textContent += 'hit'">Low</button>
      <output id="out" data-test-out></output>
      """
    Then I should see "Deep"
    When I click "Deep"
    And I click "Low"
    And I click "Deep"
    Then the Out should say "hithithit"

  Scenario: Wrapped over two lines, half covered, or without a box
    Given the page shows:
      """
      <p style="width: 20ch; font-family: monospace">Some words, then <a onclick="out.textContent += 'hit'">a link</a> and others</p>
      <p style="position: relative"><button style="width: 200px" onclick="out.textContent += 'hit'">Half</button><span style="position: absolute; left: 0; width: 120px; height: 40px"></span></p>
      <div data-test-boxless style="display: contents" onclick="out.textContent += 'hit'"><p>Inside</p></div>
      <output id="out" data-test-out></output>
      """
    When I click "a link"
    And I click "Half"
    And I click the Boxless
    Then the Out should say "hithithit"

  Scenario: A wrapper stands for its control, and a card for itself
    Given the page shows:
      """
      <div data-test-wrapper style="padding: 50px 0 0"><button onclick="out.textContent += 'hit'">Go</button></div>
      <div data-test-card style="text-align: center" onclick="out.textContent += event.target.localName">A <button>Delete this card</button> B</div>
      <output id="out" data-test-out></output>
      """
    When I click the Wrapper
    And I click the Card
    Then the Out should say "hitdiv"

  Scenario: Styled inputs are reached through their labels
    Given the page shows:
      """
      <label><input type="checkbox" style="display: none"> Gone</label>
      <input type="checkbox" id="faint" style="opacity: 0; position: absolute"><label for="faint" style="padding-left: 30px">Faint</label>
      <label><input type="radio" style="position: absolute; width: 1px; height: 1px; clip: rect(0, 0, 0, 0)"> Tiny</label>
      <label>Photo <input type="file" hidden onchange="out.textContent = this.files[0].name"></label>
      <output id="out" data-test-out></output>
      """
    When I check "Gone"
    And I check the "Faint" checkbox
    And I choose "Tiny"
    And I attach a file "a.png" with content "x" to the "Photo" field
    Then "Gone" should be checked
    And "Faint" should be checked
    And "Tiny" should be checked
    And the Out should say "a.png"

  Scenario: An element that is replaced while it is waited for
    Given the page shows:
      """
      <p id="holder"><button disabled>Go</button></p><output id="out" data-test-out></output>
      """
    And the page runs:
      """
      setTimeout(() => (holder.innerHTML = `<button onclick="out.textContent += 'hit'">Go</button>`), 100);
      """
    When I click "Go"
    Then the Out should say "hit"

  Scenario: A link that would leave the page
    Given the page shows:
      """
      <a href="/elsewhere">Away</a> <a href="/other" target="_blank">New</a>
      """
    When I click "New"
    Then these steps fail:
      """
      When I click "Away"
      => The browser was about to load /elsewhere in place of the app, which would end the run. For a link, check it with "should link to" instead of clicking it. For a form, the app has to call preventDefault() on submit.
      """

  Scenario: Dropdowns
    Given a page of dropdowns
    When I select item "Spain" in the dropdown Single
    Then the Value of Single should say "Spain"
    Then these steps fail:
      """
      When I select item "Spa" in the dropdown Single
      => The dropdown has no item "Spa". It has 4 items: "Guinea-Bissau", "Guinea", "Equatorial Guinea", "Spain".
      """
    When I close the dropdown Single
    And the page runs:
      """
      document.querySelector('[data-test-single]').hidden = true;
      """
    Then these steps fail:
      """
      When I select item "Spain" in the dropdown Single
      => "Single" is not shown: <div data-test-single> has the hidden attribute.

      Then the dropdown Single should have "Spain" selected
      => The dropdown is not shown: <div data-test-single> has the hidden attribute.
      """
