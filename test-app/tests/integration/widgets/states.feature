@withoutMirage
Feature: States

  Scenario: Expanding and collapsing
    Given a page of widgets
    Then the "Shipping" button should be collapsed
    And the "Shipping" heading should NOT be expanded
    When I expand the "Delivery" section
    Then "Shipping" should be expanded
    And I should see "By bicycle"
    And these steps fail:
      """
      Then "Shipping" should be collapsed
      => Expected "Shipping" to be collapsed.

      Then "Shipping" should NOT be expanded
      => Expected "Shipping" not to be expanded.

      When I expand "Shipping"
      => "Shipping" is already expanded. This step fails when it would change nothing.

      When I expand "Stuck"
      => "Stuck" was clicked or sent a key, but is not expanded.
      """
    When I collapse "Shipping"
    Then I should NOT see "By bicycle"

  Scenario: A panel has the state of the button that opens it
    Given the page shows:
      """
      <button aria-expanded="true" aria-controls="panel">Open</button>
      <section id="panel" aria-label="Billing"><details><summary>Tax</summary></details></section>
      """
    Then the "Billing" region should be expanded

  @realistic
  Scenario: A tree opens by its keys
    Given a page of widgets
    When I expand "Green"
    And I expand "Powders"
    Then I should see "Matcha"
    And the tree should have 1 item
    And the "Green" tree item should be expanded
    When I click the "Green" tree item
    Then the "Green" tree item should be selected
    And the "Powders" tree item should NOT be selected
    When I collapse "Green"
    Then I should NOT see "Sencha"

  Scenario: Switches and toggle buttons
    Given a page of widgets
    When I turn on "Night mode"
    And I toggle "Bold"
    And I toggle "Shipping"
    Then "Night mode" should be on
    And "Bold" should be pressed
    And "Shipping" should be expanded
    When I turn off "Bold"
    Then "Bold" should NOT be pressed
    And these steps fail:
      """
      When I turn on "Night mode"
      => "Night mode" is already on. This step fails when it would change nothing.

      Then "Night mode" should be off
      => Expected "Night mode" to be off.

      When I turn off the "Pot" radio button
      => A radio button cannot be turned off. Choose another one of its group.
      """

  Scenario Outline: A paragraph is neither <state> nor not
    Given the page shows:
      """
      <details open><summary>More</summary><p>Fine print</p></details>
      """
    Then the "More" button should be expanded
    And the step "Then \"Fine print\" should be <state>" fails
    And the step "Then \"Fine print\" should NOT be <state>" fails

    Examples:
      | state     |
      | expanded  |
      | collapsed |
      | selected  |
      | pressed   |
      | on        |
      | current   |
      | required  |
      | read-only |
      | invalid   |

  Scenario: A leaf does not take the state of its branch
    Given a page of widgets
    When I expand "Green"
    Then these steps fail:
      """
      Then "Sencha" should be expanded
      => "Sencha" cannot be expanded: it is the "Sencha" tree item. This step needs a <details>, or aria-expanded="true" or "false".
      """

  @realistic
  Scenario: Selected and current
    Given a page of widgets
    And the page shows:
      """
      <nav><ul><li><a href="#a" aria-current="page">Shop</a></li><li><a href="#b">Blog</a></li></ul></nav>
      """
    When I click the "Reviews" tab
    Then the "Reviews" tab should be selected
    And the "Details" tab should NOT be selected
    And the "Pot" radio button should be selected
    And "Shop" should be current
    And the 2nd list item in the nav should NOT be current

  Scenario: Fields
    Given a page of widgets
    And the page shows:
      """
      <form aria-label="Sign up">
        <label>Email <input type="email" required value="ann"></label>
        <label>Code <input readonly value="7"></label>
        <label>Nick <input aria-invalid="true" aria-required="true"></label>
        <label>Town <input required aria-invalid="false"></label>
      </form>
      """
    Then "Email" should be required
    And "Email" should be invalid
    And "Nick" should be required
    And "Nick" should be invalid
    And "Town" should NOT be invalid
    And "Code" should be read-only
    And "Code" should NOT be required
    And "Email" should NOT be read-only
    And the "Vessel" radio group should be required
    And the "Sign up" form should be invalid

  @realistic
  Scenario: Empty
    Given the page shows:
      """
      <label data-test-name>Name <input></label> <input aria-label="Town" value="Lima">
      <ul data-test-basket></ul> <div data-test-log></div> <p data-test-icon><svg width="9" height="9"></svg></p>
      <table><thead><tr><th>Tea</th></tr></thead></table>
      <div data-test-cart>Sencha <input aria-label="Coupon"></div>
      <p data-test-secret hidden>Secret</p> <ul data-test-links><li role="none"><a href="#a">Shop</a></li></ul>
      <form aria-label="Order"><label>Tea <input></label> <label><input type="checkbox"> Gift</label></form>
      """
    Then the Name should be empty
    And the Basket should be empty
    And the Log should be empty
    And the table should be empty
    And "Town" should NOT be empty
    And the Icon should NOT be empty
    And the Links should NOT be empty
    And the "Order" form should be empty
    And these steps fail:
      """
      Then "Town" should be empty
      => Expected "Town" to be empty, but its value is "Lima".

      Then the Basket should NOT be empty
      => Expected "the Basket" not to be empty.

      Then the Cart should be empty
      => The element shows "Sencha", but the "Coupon" field inside it is empty, so it is unclear which to check. Name the element that you mean.

      Then the Secret should be empty
      => "the Secret" is not shown: <p data-test-secret> has the hidden attribute.
      """

  Scenario: Hidden, and there at all
    Given the page shows:
      """
      <p data-test-spinner hidden>Loading</p> <p data-test-note>Saved at noon</p> <button>Undo</button>
      """
    Then the Spinner should be hidden
    And the Note should NOT be hidden
    And the Spinner should exist
    And the Basket should NOT exist
    And the button "Redo" should NOT exist
    And "Deleted" should be hidden
    And these steps fail:
      """
      Then the Note should be hidden
      => Expected no visible elements for "the Note", but found 1.

      Then the Spinner should NOT be hidden
      => Expected one visible element for "the Spinner", but found 0.

      Then the Basket should exist
      => Expected at least one element for "the Basket", but found 0.

      Then the Spinner should NOT exist
      => Expected no elements for "the Spinner", but found 1.

      Then "Saved" should be hidden
      => Expected the page not to show "Saved", but it shows "Saved at noon Undo".

      Then "Saved" should NOT exist
      => Expected the page not to show "Saved", but it shows "Saved at noon Undo".
      """

  Scenario: Errors and descriptions
    Given the page shows:
      """
      <p><label>Email <input aria-invalid="true" aria-describedby="hint taken"></label>
        <small id="hint">We keep it private</small> <b id="taken" class="error">This one is taken</b></p>
      <p><label>Password <input aria-describedby="rule"></label> <small id="rule">At least 8 letters</small></p>
      <p><label>Town <input></label> <b>Unknown town</b></p>
      """
    Then "Email" should have the error "is taken"
    And "Email" should NOT have the error "private"
    And "Password" should have the description "8 letters"
    And "Password" should NOT have the error "is taken"
    And these steps fail:
      """
      Then "Password" should have the error "8 letters"
      => Expected "Password" to have the error "8 letters", but it has none.

      Then "Email" should NOT have the error "taken"
      => Expected "Email" not to have the error "taken", but it has "This one is taken".

      Then "Town" should NOT have the error "Unknown"
      => "Unknown" is shown beside "Town", but no aria-describedby or aria-errormessage links the two. To check the text alone, write: I should NOT see "Unknown"
      """
