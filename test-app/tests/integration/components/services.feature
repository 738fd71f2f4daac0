@withoutMirage
Feature: Services, and callbacks with an outcome

  Scenario: Calling a method
    Given the app has a cart service
    When I call "add" on the "cart" service with {"tea": "Sencha"}
    Then the "cart" service should have teas ["Sencha"]
    And these steps fail:
      """
      When I call "add" on the "cart" service with {}
      => No tea was named

      When I call "teas" on the "cart" service
      => The "cart" service has no method "teas".
      """

  Scenario: Getters of each kind
    Given the app has a cart service
    And variable cart is the "cart" service
    When I render "{{this.cart.size}} {{this.cart.first}} {{this.cart.last}} {{this.cart.isEmpty}}"
    Given the "cart" service has {"size": 2, "first": "Assam", "last": "Oolong", "isEmpty": false}
    Then I should see "2 Assam Oolong false"

  Scenario: A callback that returns, resolves, fails or hangs
    Given the app has a cart service
    And a callback named count that returns 3
    And a callback named save that fails with "No connection"
    And a callback named load that resolves with ["Sencha"]
    And a callback named wait that never resolves
    When I render "{{(this.count)}} teas"
    Then I should see "3 teas"
    And calling load gives "Sencha"
    And calling save gives "Error: No connection"
    And calling wait gives "nothing yet"
    And save should have been called once

  Scenario: An error that was announced
    Given the app will throw "No connection"
    And a callback named save that fails with "No connection"
    When I render "<button type='button' {{on 'click' this.save}}>Save</button>"
    And I click "Save"
    Then save should have been called once
