@withoutMirage
Feature: What a label says when it fails

  Scenario: The nearest labels, and an outline
    Given the page shows:
      """
      <nav aria-label="Main"><a href="/">Home</a> <a href="/about">About us</a></nav>
      <h2>Sign in</h2>
      <form><label>Email <input></label> <button>Save</button></form>
      """
    Then these steps fail:
      """
      When I click "Abuot us"
      => Expected one element for "Abuot us", but found 0.
      => Not found:  "Abuot us"
      => Try:        the "About us" link
      => Page:       "Main" navigation
      => "Home" link
      => "Sign in" heading
      => form
      => "Email" field
      => "Save" button

      When I click the "Save" link
      => Try:        the "Save" button

      When I click the Save-Button
      => Try:        the "Save" button
      """

  Scenario: The outline begins with messages and dialogs, and ends with the navigation
    Given the page shows:
      """
      <nav aria-label="Main"><a href="/">Home</a></nav> <h2>Teas</h2>
      <form aria-label="Order"><button>Send</button></form>
      <dialog open aria-label="Help" style="position: static"><button>Close</button></dialog>
      <div class="toast">The shop is closed</div>
      """
    Then these steps fail:
      """
      When I click "Sned"
      => Page:       "The shop is closed" message
      => "Help" dialog
      => "Close" button
      => "Order" form
      => "Send" button
      => "Teas" heading
      => "Main" navigation
      """

  Scenario: What hides it
    Given the page shows:
      """
      <div class="menu" style="display: none"><button>Log out</button></div>
      <p class="toast" style="opacity: 0">Saved</p> <p data-test-row>Tea</p>
      """
    Then these steps fail:
      """
      When I click "Log out"
      => Hidden:     <button> fits, but <div class="menu"> has display: none

      When I click "Saved"
      => Hidden:     <p class="toast"> fits, but <p class="toast"> has opacity: 0

      Then I should see "Log out"
      => Expected the page to show "Log out", but it is hidden: <div class="menu"> has display: none.

      When I click the Row containing "Tee"
      => Try:        the Row containing "Tea"
      """

  Scenario: A label for each of several
    Given the page shows:
      """
      <table><tr><td>Tea</td><td><button>Delete</button></td></tr><tr><td>Mug</td><td><button>Delete</button></td></tr></table>
      <a href="/">Delete</a> <p><button>Go</button><button>Go</button></p>
      """
    Then these steps fail:
      """
      When I click "Delete"
      => Expected one element for "Delete", but found 3.
      => Each:       "Delete" in the row containing "Tea"
      => "Delete" in the row containing "Mug"
      => the "Delete" link

      When I click the "Go" button
      => Each:       the 1st "Go" button
      => the 2nd "Go" button
      """

  Scenario: What has the focus
    Given the page shows:
      """
      <input aria-label="Name"> <input aria-label="Email">
      """
    When I focus into "Email"
    Then these steps fail:
      """
      Then "Name" should be focused
      => Expected "Name" to be focused, but the focus is on the "Email" field.
      """
