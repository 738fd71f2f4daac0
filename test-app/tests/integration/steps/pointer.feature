Feature: Using the mouse

  Background:
    Given the page shows:
      """
      <button data-test-button onclick="this.textContent++">0</button>
      <button data-test-locked disabled></button>
      """

  Scenario: Clicking
    When I click the Button
    And I click on Button
    Then the Button should say "2"
    And these steps fail:
      """
      When I click the Locked
      => "the Locked" is disabled.

      When I click the Nothing
      => Expected one element for "the Nothing", but found 0.
      """

  Scenario: Double and right clicks
    Given variable events records click, dblclick, contextmenu
    When I double click the Button
    And I right click on the Button
    Then variable events should be ["click", "click", "dblclick", "contextmenu right"]

  @realistic=false
  Scenario: Hovering
    Given variable events records mouseenter, mouseleave
    When I move the mouse pointer into the Locked
    And I move the mouse pointer out of the Locked
    Then variable events should be ["mouseenter", "mouseleave"]

  Scenario: Scrolling
    Given the page shows:
      """
      <div style="height: 20px; overflow: auto" onscroll="this.lastElementChild.textContent = 'Seen'">
        <p style="height: 500px"></p>
        <p data-test-footer></p>
      </div>
      """
    When I scroll to the Footer
    Then the Footer should say "Seen"
