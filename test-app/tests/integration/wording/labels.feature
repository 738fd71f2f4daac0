@realistic @withoutMirage
Feature: Labels in everyday words

  Scenario Outline: <label> finds <found>
    Given the page shows:
      """
      <other> <p>Page</p>
      """
    Then I should NOT see <label>
    And these steps fail:
      """
      Then I should see <label>
      => Then I should see <label>
      """
    Given the page shows:
      """
      <found>
      """
    Then I should see <label>
    And these steps fail:
      """
      Then I should NOT see <label>
      => Then I should NOT see <label>
      """

    Examples:
      | label | found | other |
      | the "City" field | <label>City (optional) <input></label> | <label>City hall <input></label> |
      | the "City" field | <label>City <div>Where you live</div> <input></label> | <label>Town <div>City</div> <input></label> |
      | the "city" field | <input name="city"> | <input name="city" hidden> |
      | the "Sencha" row | <table><tr><td>Sencha</td><td>3</td></tr></table> | <table><tr><td>Sencha tin</td><td>3</td></tr></table> |
      | the "Reviews" section | <section><h2>Reviews</h2> None</section> | <section><h2>Teas</h2> Reviews</section> |
      | the "Sencha" item | <ul><li><h3>Sencha</h3> Green</li></ul> | <ul><li><h3>Mate</h3> Like Sencha</li></ul> |
      | the "Sencha" article | <article><h3>Sencha</h3> Green</article> | <article><h3>Mate</h3></article> |
      | a modal | <div role="dialog">Sure?</div> | <dialog>Sure?</dialog> |
      | a modal | <div class="modal">Sure?</div> | <div class="modal" hidden>Sure?</div> |
      | the header | <header>Shop</header> | <footer>Shop</footer> |
      | the sidebar | <aside>Links</aside> | <nav>Links</nav> |
      | an error | <p role="alert">Name is missing</p> | <p role="alert"></p> |
      | an error | <p class="field-error">Too short</p> | <p role="alert" class="alert-success">Saved</p> |
      | a toast | <p role="status">Saved</p> | <p>Saved</p> |
      | the search input | <input type="search"> | <input aria-label="Name"> |
      | the email field | <label>E-mail <input></label> | <label>Name <input></label> |
      | the sign in button | <button>Sign in</button> | <button>Sign up</button> <button hidden>Sign in</button> |
      | the "Size" dropdown | <label>Size <select><option>S</option></select></label> | <label>Size <input></label> |
      | the level 2 heading | <p role="heading" aria-level="2">Teas</p> | <h2 aria-level="3">Teas</h2> |
      | the h1 | <h1>Teas</h1> | <h2>Teas</h2> |
      | ".banner" | <p class="banner">Sale</p> | <p class="banner" hidden>Sale</p> |
      | the "#cart" element | <p id="cart">Empty</p> | <p class="cart">Empty</p> |

  Scenario: An exact name, a test attribute and a text come first
    Given the page shows:
      """
      <label>City (optional) <input value="near"></label> <label>City <input value="exact"></label>
      <header>Role</header> <p data-test-header>Attribute</p>
      <p class="net">Class</p> <p>.net</p>
      """
    Then the "City" field should have value "exact"
    And the header should say "Attribute"
    And ".net" should say ".net"

  Scenario: A heading's name stands for its section as a scope
    Given the page shows:
      """
      <section><h2>Reviews</h2> <p>Lovely</p> <button onclick="this.after('Done')">Edit</button></section>
      <section><h2>Price</h2> <button>Edit</button></section>
      """
    When I click "Edit" in "Reviews"
    Then I should see "Done" in "Reviews"
    And I should NOT see "Lovely" in "Price"
    Then these steps fail:
      """
      Then I should NOT see "Lovely" in "Reviews"
      => Then I should NOT see "Lovely" in "Reviews"
      """

  Scenario: An absence is doubted where the words may mean an element that nothing marks
    Given the page shows:
      """
      <p>Name is missing</p> <form><input aria-label="Name"></form>
      """
    Then I should NOT see the error "Age is missing"
    Then these steps fail:
      """
      Then I should NOT see the error "Name is missing"
      => <p> shows that text, but has no role or class that makes it the "Name is missing" error. To check the text alone, write: I should NOT see "Name is missing"

      Then I should NOT see the login form
      => Then I should NOT see the login form
      """

  Scenario: Outside the test root
    Given the page shows:
      """
      <p>Page</p>
      """
    And the page runs:
      """
      document.body.insertAdjacentHTML('beforeend', '<p role="status" style="position: fixed; top: 0; z-index: 99999">Deleted <button onclick="this.after(1)">Undo</button></p>');
      signal.onabort = () => document.querySelector('body > [role=status]').remove();
      """
    Then I should see "Deleted"
    When I click "Undo"
    Then the toast should contain "1"
    Then these steps fail:
      """
      Then I should see NO "Undo" button
      => Expected no visible elements for "Undo" button, but found 1.

      Then I should NOT see "Deleted"
      => Then I should NOT see "Deleted"
      """

  Scenario: In a frame of the same origin
    Given the page shows:
      """
      <iframe onload="this.after('Ready')" srcdoc="<p>Card declined</p> <input aria-label='Card'> <button onclick='this.after(previousElementSibling.value)'>Pay</button>"></iframe>
      <iframe hidden srcdoc="<p>Secret</p>"></iframe>
      """
    Then I should see "Ready"
    And I should see "Card declined"
    And I should NOT see "Secret"
    When I fill in "Card" with "4242"
    And I click "Pay"
    Then I should see "4242"
    Then these steps fail:
      """
      Then I should NOT see "Card declined"
      => Then I should NOT see "Card declined"

      Then I should NOT see the "Pay" button
      => Then I should NOT see the "Pay" button
      """

  Scenario: For an action, a control behind a modal does not count
    Given the page shows:
      """
      <button onclick="nextSibling.showModal()">Delete</button><dialog><button onclick="this.after('Deleted')">Delete</button></dialog>
      """
    When I click "Delete"
    And I click "Delete"
    Then I should see "Deleted"
    And there should be 2 "Delete" buttons
