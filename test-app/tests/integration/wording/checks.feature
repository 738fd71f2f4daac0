@realistic @withoutMirage
Feature: Checks in a newcomer's words

  Background:
    Given the page shows:
      """
      <h1>Teas</h1> <h2>About</h2> <p>Welcome</p> <p>Tea "Assam" not found</p> <p hidden>Secret</p>
      <button>Save</button> <img class="map" alt="A map" height="20" style="width: 150px;">
      <ul><li>Sencha, green</li><li>Mate</li></ul> <p role="alert">Something went wrong</p>
      <article class="detailed"><a href="/help" class="share button">Help</a></article>
      <p class="banner"><span class="mascot">Hello</span></p> <label>Tea <input value="Assam"></label>
      <div role="tab">Details</div> <dialog>Sure?</dialog>
      """

  Scenario Outline: <true>
    Then <true>
    And these steps fail:
      """
      Then <false>
      => Then <false>
      """

    Examples:
      | true | false |
      | I see "Welcome" | I see "Goodbye" |
      | I shouldn't see "Goodbye" | I shouldn't see "Welcome" |
      | I should see 'Tea "Assam" not found' | I should see 'Tea "Mate" not found' |
      | "Save" is visible | "Secret" is visible |
      | "Secret" is hidden | "Save" is hidden |
      | "Welc" is displayed | "Welc" is not displayed |
      | I should see the heading "Teas" | I should see the heading "Welcome" |
      | I should see the image "A map" | I should see the image "A tea" |
      | I should see two list items | I should see three list items |
      | I should see more than 1 list item | I should see more than 2 list items |
      | I should see fewer than 3 list items | I should see fewer than 2 list items |
      | I should see the error notification "Something went wrong" | I should see the error notification "Welcome" |
      | I should see a message containing "went wrong" | I should not see a message containing "went wrong" |
      | the h1 should be "Teas" | the h1 should be "About" |
      | the level 2 heading should say "About" | the level 3 heading should say "About" |
      | the article should have the class "detailed" | the article should have the class "share" |
      | the link should have the classes "share" and "button" | the link should have the classes "share" and "link" |
      | ".map" should have the attribute "style" with the value "width: 150px;" | ".map" should have the attribute "style" with the value "width: 15px;" |
      | ".banner .mascot" should exist | ".banner .map" should exist |
      | the first list item should contain "Sencha" | the last list item should contain "Sencha" |
      | the "Help" link should go to "/help" | the "Help" link should go to "/" |
      | the "Tea" field should have the value "Assam" | the "Tea" field should have the value "Ass" |
      | the "Tea" field should contain "Ass" | the "Tea" field should not contain "Ass" |
      | there should be no settings tab | there should be no details tab |
      | I should see "Hello" within ".banner" | I should see "Welcome" within ".banner" |
      | the page should contain "Welcome" | the page should not contain "Welcome" |
      | I expect that the button "Save" is not disabled | I expect that the button "Save" is disabled |
      | the modal is closed | the modal is open |
      | I should see /Wel+come/ | I should not see /Wel+come/ |

  Scenario: A pattern for the shown text
    Then I should see text matching /Sencha, \w+/ in the list
    And I should NOT see text matching /Secret/
    Then these steps fail:
      """
      Then I should see text matching /^Mate/ in the 1st list item
      => Expected "the 1st list item" to show a text that matches /^Mate/, but it shows "Sencha, green".

      Then I should NOT see text matching /Welcome/ in `p:first-of-type`
      => Definition: Then I should [NOT] see text matching <regexp> [in <element>]

      Then I should see text matching /x*/
      => /x*/ matches an empty text, so this check could never fail. Make the pattern require at least one character.
      """

  Scenario: Several classes
    Then the link should have HTML classes "share" and "button"
    Then these steps fail:
      """
      Then the link should have HTML classes "share", "link" and "button"
      => Definition: Then <element> should have HTML classes <strings>
      """

  Scenario: Accessibility
    Given the page shows:
      """
      <button></button>
      """
    Then there should be no accessibility violations except "button-name" and "aria-required-parent"
    Then these steps fail:
      """
      Then there should be no accessibility violations except "aria-required-parent"
      => button-name: Buttons must have discernible text
      """

  Scenario: A pronoun is no label
    Then these steps fail:
      """
      Then I should not see it
      => "it" names no element, so this check could never fail. Say what should not be there.
      """
