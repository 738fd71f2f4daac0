Feature: Rendering

  Scenario Outline: A component of the app's, <manner>
    Given variable post is {"title": "Draft", "body": "", "category": null, "publishedOn": null}
    And a callback named onSave
    When I render:
      """
      <PostForm @post={{this.post}} @onSave={{this.onSave}} />
      """
    Then onSave should NOT have been called
    When I fill in "Title" with "Final"
    And I click "Save"
    Then onSave should have been called once with {"title": "Final", "body": "", "category": null, "publishedOn": null}

    Examples:
      | manner    |
      | realistic |

    @realistic=false
    Examples:
      | manner |
      | plain  |

  @realistic=false
  Scenario: Setting a variable renders again, and its value stays text
    Given variable element is "first"
    When I render:
      """
      <p data-test-out>{{this.element}} {{this.later.name}}</p>
      """
    Then the Out should say "first"
    Given variable element is "{{boom}} <b>"
    And variable later is {"name": "second"}
    Then the Out should say "{{boom}} <b> second"

  Scenario: A template may set a variable, and use the helpers of addons
    Given variable name is ""
    When I render:
      """
      {{page-title "Form"}}
      <label>Name <Input @value={{this.name}} /></label>
      """
    When I fill in "Name" with "Ann"
    Then variable name should be "Ann"

  Scenario Outline: An example's value is part of the template
    When I render:
      """
      <p>{{if <flag> "yes" "no"}}</p>
      """
    Then I should see "<word>"

    Examples:
      | flag  | word |
      | true  | yes  |
      | false | no   |

  Scenario: What the build has not seen is not compiled
    Then these steps fail:
      """
      When I render:
      <p>Made at run time</p>
      => This template was not compiled. The build compiles the template of each "I render" in a feature or a
      """

  @setupApplicationTest
  Scenario: An application test cannot render
    Then these steps fail:
      """
      When I render:
      <p>Anything</p>
      => Only a rendering test can render. Move the feature to tests/integration, or give it @setupRenderingTest.
      """

  Scenario: Callbacks
    Given a callback named pick
    And variable other is 1
    When I render:
      """
      <button type="button" {{on "click" (fn this.pick "tea" 2)}}>Tea</button>
      <button type="button" {{on "click" (fn this.pick null)}}>Nothing</button>
      """
    Then these steps fail:
      """
      Then pick should have been called
      => Expected pick to have been called, but its calls are: none.

      Then pcik should NOT have been called
      => Variable pcik is not set. The variables: pick, other.

      Then other should NOT have been called
      => Variable other is not a callback. Create one with: Given a callback named other
      """
    When I click "Tea"
    And I click "Tea"
    Then pick should NOT have been called with null
    When I click "Nothing"
    Then pick should have been called 3 times
    And pick should have been called twice with "tea"
    And pick should have been called with ["tea", 2]
    And pick should have been called once with null
    Then these steps fail:
      """
      Then pick should have been called once
      => Expected pick to have been called 1 time, but its calls are: ("tea", 2), ("tea", 2), (null).

      Then pick should have been called with ["tea", 3]
      => Expected pick to have been called with ["tea",3], but its calls are: ("tea", 2), ("tea", 2), (null).

      Then pick should NOT have been called with "tea"
      => Expected pick not to have been called with "tea", but its calls are: ("tea", 2), ("tea", 2), (null).
      """

  Scenario: A tracked property of a service
    When I render:
      """
      <SessionStatus />
      """
    Given the "session" service has {"name": "Ann"}
    Then the User-Name should say "Ann"
    When I click "Sign out"
    Then I should see the "Sign in" link

  Scenario: A plain property, a getter and a method
    Given the app has a clerk service
    And variable clerk is the "clerk" service
    And a callback named serve
    When I render:
      """
      <p>{{this.clerk.greeting}}, {{this.clerk.title}}</p>
      <button type="button" {{on "click" this.clerk.serve}}>Ring</button>
      """
    Given the "clerk" service has {"title": "Boss", "greeting": "Bye", "serve": ${serve}}
    And I click "Ring"
    Given the "clerk" service has {"serve": "${serve}"}
    And I click "Ring"
    Then I should see "Bye, Boss"
    And serve should have been called twice
    Given strict mode is on
    Then these steps fail:
      """
      Given the "clrek" service has {}
      => The app has no service "clrek".

      Given the "clerk" service has {"titel": 1}
      => Setting this would have no effect: the "clerk" service has no property "titel". Check the spelling.

      Given the "clerk" service has {"serve": true}
      => "serve" is a method, so its value must be a variable that holds a callback.

      Given the "clerk" service has [1]
      => The properties must be a JSON object, not [1].
      """

  Scenario: A template of one line, and a variable in other words
    Given "width" is 150
    When I render "<p class='map' data-width={{this.width}}>{{this.caption}}</p>"
    And I set "caption" to "Map"
    Then ".map" should have the attribute "data-width" with the value "150"
    When I set "width" to 300
    Then ".map" should have the attribute "data-width" with the value "300"

  Scenario: Setting is filling in, where no variable has the name
    Given variable size is 1
    When I render "<label>Age <input></label> <label>size <input></label>"
    And I set "Age" to 30
    Then "Age" should have value "30"
    Then these steps fail:
      """
      When I set "size" to 2
      => "size" is a variable and also a field. Write the one that you mean:
      """
