Feature: A step package of one's own

  Scenario: The example in the docs
    Given the page shows:
      """
      <a data-test-inbox data-unread="3">Inbox</a>
      """
    Then the Inbox should show 3 unread items
    And the Inbox should NOT show 2 unread items
    Then these steps fail:
      """
      Then the Inbox should show no unread items
      => Expected the Inbox to show 0 unread, but it shows 3.

      Then the Inbox should NOT show 3 unread items
      => Expected the Inbox not to show 3 unread, but it shows 3.

      Then the Outbox should NOT show 3 unread items
      => Expected one element for "the Outbox", but found 0.

      When I mark the Inbox as read
      => Expected one element for the "Mark as read" button in the Inbox, but found 0.
      """

  @realistic
  Scenario: The example waits as a ready-made step does
    Given the page shows:
      """
      <div id="slot"></div>
      """
    And the page runs:
      """
      const render = (unread, state) =>
        (slot.innerHTML = '<p data-test-inbox data-unread="' + unread + '"><button ' + state + '>Mark as read</button></p>');
      setTimeout(() => render(3, 'disabled'), 50);
      setTimeout(() => render(3, ''), 100);
      slot.onclick = () => setTimeout(() => render(0, ''), 50);
      """
    When I mark the Inbox as read
    Then the Inbox should show no unread items

  Scenario: A pin holds only for a step that fails with those very lines
    Given variable passing is "Then there should be NO Inbox\n=> Anything"
    And variable inexact is "Then there should be an Inbox\n=> Expected one element"
    Then these steps fail:
      """
      Then the step "Then these steps fail:" runs with the block in variable passing
      => This step passed: Then there should be NO Inbox

      Then the step "Then these steps fail:" runs with the block in variable inexact
      => No line reads: Expected one element
      """
