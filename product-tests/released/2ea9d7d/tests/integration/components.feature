Feature: Components

  Scenario: Variables and callbacks
    Given variable title is "Draft"
    And a callback named "onSave"
    When I render
      """
      <h1>{{this.title}}</h1>
      <Input aria-label="Title" @value={{this.title}} />
      <button type="button" {{on "click" (fn this.onSave (hash title=this.title))}}>Save</button>
      """
    Then onSave should NOT have been called
    When I click "Save"
    Then "onSave" should have been called
    And onSave should have been called 1 time
    When I fill in "Title" with "Final"
    And I click "Save"
    Then variable title should be "Final"
    And onSave should have been called twice
    And onSave should have been called once with {"title": "Draft"}
    And onSave should not have been called with {"title": "Other"}
    Given variable title is "<b>{{again}}</b>"
    Then the heading should say "<b>{{again}}</b>"
    When I click "Save"
    Then onSave should have been called 3 times
    And onSave should have been called with:
      """
      {"title": "Final"}
      """

  Rule: A service

    Background:
      Given a callback named serve
      And the "clerk" service has {"name": "Ann", "serve": ${serve}}
      And the desk is on the page
      When I click "Ring"

    Scenario: It is stood in for
      Then I should see "Served by Ann"
      And serve should have been called with [{"drink": "Tea"}, 2]
      Given the "clerk" service has:
        """
        {"name": "Bea"}
        """
      Then I should see "Served by Bea"

    @fail @strict
    Scenario Outline: <step>
      * <step>

      Examples:
        | step                                                 |
        | serve should NOT have been called                    |
        | serve should have been called twice                  |
        | serve should have been called with {"drink": "Milk"} |
        | onOther should NOT have been called                  |
        | the "clark" service has {"name": "Ann"}              |
        | the "clerk" service has {"nmae": "Ann"}              |
