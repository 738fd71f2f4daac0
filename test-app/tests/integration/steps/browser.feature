@withoutMirage
Feature: Cookies, the clipboard and windows

  Scenario Outline: Cookies, round <round>
    Then the cookie "taste" should NOT exist
    Given the cookie "taste" is "grün; süß"
    Then the cookie "taste" should be "grün; süß"
    And the cookie "taste" should NOT be "black"
    And the cookie "taste" should exist
    And these steps fail:
      """
      Then the cookie "taste" should be "black"
      => Expected the cookie "taste" to be "black", but it is "grün; süß".

      Then the cookie "taste" should NOT be "grün; süß"
      => Expected the cookie "taste" not to be "grün; süß", but it is "grün; süß".

      Then the cookie "size" should exist
      => Expected the cookie "size" to exist, but the cookies are: "taste".

      Then the cookie "taste" should NOT exist
      => Expected the cookie "taste" not to exist, but the cookies are: "taste".

      Given the cookie "a b" is "c"
      => "a b" is not a cookie's name, which has no space, comma, ; or =.
      """

    Examples:
      | round |
      | 1     |

    @realistic=false
    Examples:
      | round |
      | 2     |
      | 3     |

  Scenario Outline: The clipboard, <mode>
    Given the page shows:
      """
      <button onclick="navigator.clipboard.writeText('TEA10').then(() => this.after('Copied'))">Copy</button>
      <input value="Old way"><button onclick="previousElementSibling.select(); document.execCommand('copy')">Legacy</button>
      <button onclick="navigator.clipboard.readText().then((text) => this.after(text))">Paste</button>
      """
    Then the clipboard should be empty
    Given the clipboard holds "From elsewhere"
    When I click "Paste"
    Then I should see "From elsewhere" within 3 seconds
    When I click "Copy"
    Then I should see "Copied" within 3 seconds
    And the clipboard should hold "TEA10"
    And the clipboard should NOT hold "TEA"
    And these steps fail:
      """
      Then the clipboard should hold "TEA"
      => Expected the clipboard to hold "TEA", but it holds "TEA10".

      Then the clipboard should NOT contain "TEA"
      => Expected the clipboard not to contain "TEA", but it holds "TEA10".
      """
    When I click "Legacy"
    Then the clipboard should hold "Old way"

    Examples:
      | mode      |
      | realistic |

    @realistic=false
    Examples:
      | mode  |
      | plain |

  Scenario: Any window, also through a stub of the app's
    Given the page shows:
      """
      <button onclick="window.open('/help')">Help</button> <a href="/share?text=Green+tea&n=1">Share</a>
      """
    And the page runs:
      """
      const { open } = window;
      window.open = () => null;
      signal.onabort = () => (window.open = open);
      """
    Then no window should have been opened
    And "Share" should link to a URL with "text" set to "Green tea"
    And "Share" should NOT link to a URL with "n" set to "2"
    And these steps fail:
      """
      Then a window should have been opened
      => Expected a window to have been opened, but the windows are: none.

      Then "Share" should link to a URL with "text" set to "Green"
      => Expected "Share" to link to a URL with "text" set to "Green", but it links to "/share?text=Green+tea&n=1".

      Then "Share" should NOT link to a URL with "n" set to "1"
      => Expected "Share" not to link to a URL with "n" set to "1", but it links to "/share?text=Green+tea&n=1".
      """
    When I click "Help"
    Then a window should have been opened
    And these steps fail:
      """
      Then no window should have been opened
      => Expected a window not to have been opened, but the windows are: "/help".
      """

  @windowMock
  Scenario: ember-window-mock
    Given local storage key "theme" is set to "dark"
    And the cookie "consent" is "yes"
    And I will accept the next dialog
    When the app runs with its mocked window:
      """
      window.sessionStorage.setItem('seen', [window.localStorage.getItem('theme'), window.document.cookie, window.confirm('Sure?'), localStorage.getItem('theme')].join());
      window.document.cookie = 'size=large; path=/';
      window.open = () => null;
      """
    And the app runs with its mocked window:
      """
      window.open('/help');
      """
    Then session storage value for "seen" should be equal to "dark,consent=yes,true,"
    And the cookie "size" should be "large"
    And the cookie "consent" should be "yes"
    And a window should have been opened at "/help"
    And the last dialog should say "Sure?"
