Feature: A step package of one's own

  Scenario: The example in the docs
    Given the page shows:
      """
      <a data-test-inbox data-unread="3">Inbox</a>
      """
    Then the Inbox should show 3 unread items
    Then these steps fail:
      """
      Then the Inbox should show no unread items
      => Expected: "0"
      => Actual:   "3"
      """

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
