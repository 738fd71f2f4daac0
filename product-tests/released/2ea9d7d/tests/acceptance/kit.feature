Feature: Steps on the kit

  @url=/order
  Scenario: The pointer
    Given the events "click dblclick contextmenu" are recorded
    When the kit clicks the "Search" button
    Then the recording is "click"
    When the kit clicks "Help" with {"count": 2}
    Then the recording is "click, click, dblclick"
    When the kit leaves "Help"
    Then I should NOT see "Ask the clerk"
    When the kit hovers over "Help"
    Then I should see "Ask the clerk"
    When the kit drags "Back to school" onto the "Basket" region
    Then the Outcome should say "dropped"
    When the kit clicks "Help" with {"button": "right"}
    Then the recording is "contextmenu"

  @url=/order
  Scenario: The keys
    When the kit fills the Name-Field with "Be"
    And the kit types "a" into the Name-Field
    And the kit focuses the Send-Button
    And the kit presses "Enter"
    Then the Outcome should say "Send for Bea"
    Given the events "keydown keyup" are recorded
    When the kit moves "Escape" down in the Note-Field
    Then the recording is "keydown Escape"
    When the kit moves "Escape" up in the Note-Field
    Then the recording is "keyup Escape"

  @url=/about
  Scenario: The surroundings
    When the kit emulates {"screen": [400, 300], "colorScheme": "dark", "timeZone": "Asia/Tokyo"}
    And the browser is asked
    Then variable browser should include {"size": [400, 300], "zone": "Asia/Tokyo"}
    And I should see "Good night"

  @mirage @url=/stock
  Scenario: Any action waits for the app
    When the kit acts on "Load"
    Then "[data-test-state]" reads "Status 200" at once

  @url=/order @realistic=false
  Scenario: Without realistic
    Given the events "click" are recorded
    When the kit clicks "Help"
    Then the recording is "simulated click"
    And the kit does not find the scenario realistic

  @url=/
  Scenario: Absence
    Then the kit misses the "Delete" button, by sight
    And the kit misses the Error in the Menu, by markup
    And the helpers find 3 for "list items"

  @fail @url=/order
  Scenario Outline: <step>
    * <step>

    Examples:
      | step                                                    |
      | the kit clicks the Pay-Button                           |
      | the kit acts on the Pay-Button                          |
      | the kit clicks the Basket                               |
      | the kit clicks the radio button                         |
      | the kit misses the Error in the Chekout-Form, by markup |
      | the kit does not find the scenario realistic            |
