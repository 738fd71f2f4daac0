Feature: Waiting

  Scenario Outline: Late: <step>
    When I render:
      """
      <AfterAWhile as |isOver|>
        {{#if isOver}}<p data-test-chart>Ready</p>{{else}}<p data-test-spinner>Wait</p>{{/if}}
        <p data-test-state>{{isOver}}</p>
      </AfterAWhile>
      """
    * <step>
    Then "[data-test-state]" reads "true" at once

    Examples:
      | step                                |
      | I should see "Ready"                |
      | the Chart should say "Ready"        |
      | there should be NO Spinner          |
      | I click "Ready"                     |
      | I wait for the Chart                |
      | I wait for the Spinner to disappear |

  Scenario: A cover that goes
    Given a callback named onGo
    When I render:
      """
      <button type="button" {{on "click" this.onGo}}>Go</button>
      <AfterAWhile as |isOver|>{{#unless isOver}}<div class="cover"></div>{{/unless}}</AfterAWhile>
      """
    And I click "Go"
    And the app settles
    Then onGo should have been called once

  Scenario: A check first waits for an animation to end
    When I render:
      """
      <h1>Order</h1><p class="fading">Saved</p>
      """
    Then I should see "Order"
    And no animation is running
