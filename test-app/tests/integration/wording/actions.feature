@realistic @withoutMirage
Feature: Actions in a newcomer's words

  Background:
    Given the page shows:
      """
      <p class="banner"><a href="#" id="banner">About</a></p> <a href="#" id="other">About</a>
      <a href="#" id="contact">Contact us</a> <button id="save">Save</button> <button id="again">Send again</button>
      <a href="#" id="one">Edit</a> <a href="#" id="two">Edit</a>
      <label><input type="checkbox" id="news"> Newsletter</label> <input type="search" id="search">
      <label>Name <input id="name"></label> <label>Size <select><option>S</option><option>M</option></select></label>
      <div role="tab" id="details" tabindex="0">Details</div>
      <output data-test-last></output>
      """
    And the page runs:
      """
      const note = (text) => (document.querySelector('output').textContent = text);
      for (const type of ['click', 'dblclick', 'contextmenu', 'keydown'])
        document.addEventListener(type, (event) => {
          if (event.target.matches('a') || type === 'contextmenu') event.preventDefault();
          note(`${type} ${event.shiftKey ? 'Shift+' : ''}${event.key ?? event.target.id}`);
        }, { signal });
      """

  Scenario Outline: <step>
    When <step>
    Then the Last should say "<effect>"

    Examples:
      | step                                  | effect           |
      | I follow "Contact us"                 | click contact    |
      | I press "Send again"                  | click again      |
      | the user clicks "Save"                | click save       |
      | I Click "Save".                       | click save       |
      | I click “Save”                        | click save       |
      | I have clicked the button "Save"      | click save       |
      | press 'Save'                          | click save       |
      | she double clicks on "Save"           | dblclick save    |
      | I rightclick the Save button          | contextmenu save |
      | I click the last "Edit" link          | click two        |
      | I click "About" in ".banner"          | click banner     |
      | within ".banner", I follow "About"    | click banner     |
      | I click on the element with id "two"  | click two        |
      | I tap the link with text "Contact us" | click contact    |
      | I switch to the "Details" tab         | click details    |
      | I press "Shift+S"                     | keydown Shift+S  |
      | I press "Enter"                       | keydown Enter    |
      | I press escape in the "Name" field    | keydown Escape   |

  Scenario: A shown control with a key's name is clicked
    Given the page shows:
      """
      <button id="enter">Enter</button> <button hidden>Delete</button>
      """
    When I press "Enter"
    Then the Last should say "click enter"
    When I press "Delete"
    Then the Last should say "keydown Delete"

  Scenario Outline: Filling in: <step>
    When <step>
    Then "Name" should have value "Ann"

    Examples:
      | step                                      |
      | I fill in "Ann" for "Name"                |
      | I enter "Ann" in "Name"                   |
      | we type "Ann" in the name field           |
      | the user sets the "Name" input to "Ann"   |
      | I fill the field "Name" with 'Ann'        |
      | I write "Ann" into the field with id "name" |

  Scenario: Boxes, lists and the focus
    When I tick the newsletter checkbox
    Then the newsletter checkbox is checked
    When I untick "Newsletter"
    Then the "Newsletter" box is unchecked
    When I choose "M" from the "Size" dropdown
    Then "Size" should have value "M"
    When I focus the search input
    Then the search input should have focus
    When I blur the search input
    Then the search input should not have focus

  Scenario: A field takes a doc string
    When I fill in "Name" with:
      """
      Ann
      """
    Then "Name" should have value "Ann"

  Scenario: Opening a menu
    Given the page shows:
      """
      <button aria-haspopup="menu" aria-expanded="false" onclick="this.ariaExpanded = true; nextSibling.hidden = false">User menu</button><p hidden>Sign out</p>
      <button aria-expanded="false">Stuck</button> <details><summary>Help</summary>Manual</details>
      """
    When I open the user menu
    Then I see "Sign out"
    When I open the "Help" menu
    Then I should see "Manual"
    Then these steps fail:
      """
      When I open the "User" menu
      => The "User" menu is already open.

      When I open the "Stuck" menu
      => The button of the "Stuck" menu was clicked, but the menu did not open: the button is still collapsed.
      """

  Scenario: No word that carries meaning is dropped
    Then these steps fail:
      """
      When I do not click "Save"
      => Undefined step.

      When I click "Save" twice
      => Undefined step.

      Then I can click "Save"
      => Undefined step.

      Then I have clicked "Save"
      => Undefined step.
      """
    And the Last should say ""
