@withoutMirage
Feature: Dialogs, windows and the time

  Scenario Outline: Dialogs, <manner>
    Given the page shows:
      """
      <button onclick="out.textContent = confirm('Delete  it?')">Delete</button>
      <button onclick="out.textContent = prompt('Name?', 'Bo')">Rename</button>
      <button onclick="try { alert('Saved'); } catch {}">Save</button>
      <output id="out" data-test-out></output>
      """
    Then these steps fail:
      """
      Then the last dialog should say "Saved"
      => No alert, confirm or prompt has been opened. For a dialog on the page, write: I should see "Saved" in the dialog
      """
    Given I will accept the next dialog
    And I will dismiss the next dialog with "Delete"
    When I click "Delete"
    Then the Out should say "true"
    When I click "Delete"
    Then the Out should say "false"
    And the last dialog should say "Delete it?"
    Given I will accept the next dialog with "Ann"
    When I click "Rename"
    Then the Out should say "Ann"
    Given I will accept the next dialog
    When I click "Rename"
    Then the Out should say "Bo"
    Given I will accept the next dialog with "Sure?"
    Then these steps fail:
      """
      When I click "Delete"
      => Uncaught Error: Expected a dialog with "Sure?", but the confirm says "Delete it?".

      When I click "Save"
      => Given I will accept the next dialog

      Then the last dialog should say "Save"
      => Expected: "Save"
      => Actual:   "Saved"
      """

    Examples:
      | manner    |
      | realistic |

    @realistic=false
    Examples:
      | manner |
      | plain  |

  Scenario: A reply that was not needed
    Given I will accept the next dialog
    Then a window should NOT have been opened at "/help"

  Scenario: It is not left for the next scenario
    Given the page shows:
      """
      <button onclick="out.textContent = confirm('Delete  it?')">Delete</button>
      <button onclick="out.textContent = prompt('Name?', 'Bo')">Rename</button>
      <button onclick="try { alert('Saved'); } catch {}">Save</button>
      <output id="out" data-test-out></output>
      """
    Then the step "When I click \"Delete\"" fails

  Scenario Outline: Windows, <manner>
    Given the page shows:
      """
      <a href="/help" target="_blank">Help</a>
      <a href="/stopped" target="_blank" onclick="event.stopPropagation()">Stopped</a>
      <a href="/prevented" target="_blank" onclick="return false">Prevented</a>
      <button onclick="window.open('https://example.com/a?b=1')">Open</button>
      <button onclick="window.open().location = '/later'">Later</button>
      <form action="/sent" target="_blank"><button>Send</button></form>
      """
    When I click "Help"
    And I click "Stopped"
    And I click "Prevented"
    And I click "Open"
    And I click "Later"
    And I click "Send"
    Then a window should have been opened at "/help"
    And a window should have been opened at "https://example.com/a?b=1"
    And a window should NOT have been opened at "/prevented"
    Then these steps fail:
      """
      Then a window should have been opened at "https://example.com/a"
      => Expected a window to have been opened at "https://example.com/a", but the windows are: "/help", "/stopped", "https://example.com/a?b=1", "/later", "/sent".

      Then a window should NOT have been opened at "/later"
      => Expected a window not to have been opened at "/later", but the windows are: "/help", "/stopped", "https://example.com/a?b=1", "/later", "/sent".
      """

    Examples:
      | manner    |
      | realistic |

    @realistic=false
    Examples:
      | manner |
      | plain  |

  @realistic=false @timeout=5000
  Scenario Outline: The clock goes on from <day>, and a pending timer is due on time
    Given the page shows:
      """
      <p hidden data-test-late>Late</p>
      """
    And these steps pass once the later ones are undone:
      """
      Given variable now is what the clocks say
      Then variable now at date should NOT start with "<day>"
      """
    And the Late is soon shown by Ember
    And the time is "<day>T09:00"
    And variable now is what the clocks say
    Then variable now should include {"date": "<day> 9h", "given": 0, "isDate": true}
    And variable now at others should be ["<day>", "<day>", "<day>"]
    Given variable before is ${now.time}
    When the app settles
    And variable now is what the clocks say
    Then variable now at time should be greater than ${before}
    And the Late should be visible

    Examples:
      | day        |
      | 2090-01-31 |
      | 1999-12-31 |

  Scenario: No such time
    Then these steps fail:
      """
      Given the time is "2030-02-30T09:00"
      => "2030-02-30T09:00" is not a time. Write it as "2030-01-31T09:00", with Z or an offset if you like.
      """
