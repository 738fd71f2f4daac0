@realistic @withoutMirage
Feature: The link to the browser

  @linked
  Scenario: Input is real
    Given the page shows:
      """
      <style>.menu:not(:hover) a { display: none } .tint:hover { color: red }</style>
      <div class="menu">Account <a href="#" onclick="this.textContent = event.isTrusted; return false">Log out</a></div>
      <p class="tint">Tint</p> <input type="range" aria-label="Level" value="5">
      """
    Then I should NOT see "Log out"
    When I hover over "Account"
    And I click "Log out"
    Then I should see "true"
    When I press the "ArrowRight" key in "Level"
    Then "Level" should have value "6"
    When I hover over "Tint"
    Then "Tint" should have CSS property "color" with value "red"

  @linked
  Scenario: The pointer has left since the scenario before
    Given the page shows:
      """
      <style>.menu:not(:hover) a { display: none } .tint:hover { color: red }</style>
      <div class="menu">Account <a href="#" onclick="this.textContent = event.isTrusted; return false">Log out</a></div>
      <p class="tint">Tint</p> <input type="range" aria-label="Level" value="5">
      """
    Then "Tint" should NOT have CSS property "color" with value "red"

  @linked
  Scenario: The screen, colour scheme and time zone
    Given the page shows:
      """
      <style>@media (min-width: 400px), (prefers-color-scheme: light) { .narrow { display: none } }</style>
      <p class="narrow">Narrow and dark</p> <button onclick="out.textContent = new Date(0).getHours()">Hour</button>
      <output id="out" data-test-out></output>
      """
    Given the screen is 375 by 667 pixels
    And the colour scheme is dark
    And the time zone is "Asia/Tokyo"
    When I click "Hour"
    Then I should see "Narrow and dark"
    And the Out should say "9"
    Then these steps fail:
      """
      Given the time zone is "Asia/Atlantis"
      => "Asia/Atlantis" is not a known time zone. Use an IANA name, such as "Asia/Tokyo".

      Given the screen is 0 by 667 pixels
      => The size of the screen cannot be set. The link to the browser was sent an invalid value: 0.
      """

  @linked
  Scenario: They are as they were, and the app has the whole window
    Given the page shows:
      """
      <p id="line">Wide</p><output id="out" data-test-out></output>
      """
    And the page runs:
      """
      const { width } = line.getBoundingClientRect();
      const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
      const isDark = matchMedia('(prefers-color-scheme: dark)').matches;
      out.textContent = [innerWidth > 400, isDark, zone !== 'Asia/Tokyo', width > innerWidth - 40].join(' ');
      """
    Then the Out should say "true false true true"

  @linked
  Scenario: A frame's native dialog does not stop the run
    Given the page shows:
      """
      <button onclick="inner.contentWindow.prompt('Sure?')">Ask</button><iframe id="inner"></iframe>
      """
    Then these steps fail:
      """
      When I click "Ask"
      => The app has opened prompt("Sure?"), which was dismissed. Stub it in a step of your own.
      """

  @simulated
  Scenario: What cannot be simulated says so
    Given the page shows:
      """
      <style>.menu a { display: none } .menu:hover a { display: inline } .tint:hover { color: red }</style>
      <div class="menu">Account <a href="#" onclick="this.textContent = event.isTrusted; return false">Log out</a></div>
      <p class="tint">Tint</p> <input type="range" aria-label="Level" value="5">
      """
    Then these steps fail:
      """
      When I hover over "Account"
      => The :hover style of `.menu:hover a` needs the link to the browser (a DevTools connection), and this page has none.

      When I hover over "Tint"
      => The :hover style of `.tint:hover` needs the link to the browser (a DevTools connection), and this page has none.

      When I press the "ArrowRight" key in "Level"
      => What this key does in a <input> needs the link to the browser (a DevTools connection), and this page has none.

      Given the screen is 375 by 667 pixels
      => The size of the screen needs the link to the browser (a DevTools connection), and this page has none.

      Given the color scheme is dark
      => The colour scheme needs the link to the browser (a DevTools connection), and this page has none.

      Given the time zone is "Asia/Tokyo"
      => The time zone needs the link to the browser (a DevTools connection), and this page has none.
      """

  @linked
  Scenario: Pasting with the keys
    Given the page shows:
      """
      <input aria-label="Code">
      """
    And the clipboard holds "It's \"TEA\""
    When I press the "ctrl+v" key in "Code"
    Then "Code" should have value "It's \"TEA\""
