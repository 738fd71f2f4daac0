@realistic @withoutMirage
Feature: Waiting is automatic

  Scenario: Checks and actions are tried again
    Given the page shows:
      """
      <button onclick="setTimeout(() => (late.hidden = false), 80)">Go</button> <button id="late" hidden onclick="setTimeout(() => this.remove(), 80)">Late</button>
      """
    When I click "Go"
    And I click "Late"
    Then I should see NO "Late" button

  Scenario: An action is never done twice
    Given the page shows:
      """
      <label><input type="checkbox" onclick="out.textContent += 'hit'; return false"> Terms</label><output id="out" data-test-out></output>
      """
    Given steps wait for 100 ms
    Then the step "When I check \"Terms\"" fails
    And the Out should say "hit"

  Scenario: An absence is checked once transitions have ended
    Given the page shows:
      """
      <button onclick="toast.style.opacity = 1">Go</button>
      <p id="toast" style="opacity: 0; transition: opacity 100ms 150ms">Failed</p>
      """
    When I click "Go"
    Then these steps fail:
      """
      Then I should NOT see "Failed"
      => Expected the page not to show "Failed", but it shows "Go Failed".
      """

  Scenario: An endless spinner holds nothing up
    Given the page shows:
      """
      <style>@keyframes spin { to { rotate: 1turn } }</style>
      <p role="progressbar" style="animation: spin 1s linear infinite; width: 1em">*</p> <button onclick="out.textContent += 'hit'">Go</button>
      <output id="out" data-test-out></output>
      """
    Then the step "When I click \"Go\"" makes no remark
    And I should see the progress bar

  Scenario: A poll on the run loop holds nothing up
    Given the page shows:
      """
      <button onclick="out.textContent += 'hit'">Go</button><output id="out" data-test-out></output>
      """
    Given Ember polls for ever
    Then the step "When I click \"Go\"" makes no remark
    And the step "When I click \"Go\"" makes no remark
    And the Out should say "hithit"

  Scenario: The app's own steps can wait
    Given the page shows:
      """
      <p>Early</p>
      """
    Then a slow count reaches 3 by assertions
    Then these steps fail:
      """
      Then a slow count reaches 99 by assertions
      => Expected: 99

      Then a step forgets to await eventually
      => The step returned before a step or an action that it started had finished. Await this.run(), this.eventually() and the methods of a target.
      """

  Scenario: A target's methods wait, and have to be awaited
    Given the page shows:
      """
      <button onclick="setTimeout(() => (this.textContent = 'Done'), 80)" data-test-go>Go</button>
      """
    Then these steps fail:
      """
      When a step forgets to await a click on the Go
      => The step returned before a step or an action that it started had finished. Await this.run(), this.eventually() and the methods of a target.
      """
    And the Go comes to say "Done" by assertions

  Scenario: A step of the app's with retry waits, also with assertions, and acts once
    Given the page shows:
      """
      <button onclick="this.append('!')" data-test-go>Go</button>
      """
    And the page runs:
      """
      const { title } = document;
      signal.onabort = () => (document.title = title);
      setTimeout(() => (document.title = 'Replaced'), 80);
      """
    Then a step with retry finds the title "Replaced" by assertions
    And the step "When a step with retry clicks the Go and fails" fails
    And the Go should say "Go!"

  Scenario: Fake timers stop no wait
    Given the page shows:
      """
      <button>Go</button> <p id="late" hidden>Late</p>
      """
    And the page runs:
      """
      const real = { setTimeout, requestAnimationFrame };
      setTimeout(() => (late.hidden = false), 100);
      Object.assign(window, { setTimeout() {}, requestAnimationFrame() {} });
      signal.onabort = () => Object.assign(window, real);
      """
    When I click "Go"
    Then I should see "Late"

  Scenario: Time goes by
    Given the page shows:
      """
      <button onclick="setTimeout(() => this.after('Idle'), 1100); setTimeout(() => this.after('Signed out'), 3600000)">Go</button>
      """
    And steps wait for 0 ms
    When I click "Go"
    And I wait 1200 ms
    Then I should see "Idle"
    When 59 minutes pass
    Then I should NOT see "Signed out"
    When 1 minute passes
    Then I should see "Signed out"
