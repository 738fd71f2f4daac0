Feature: What a person can do

  Background:
    Given a callback named onGo

  Scenario Outline: Clicking <case>
    When I render:
      """
      <div {{on "click" this.onGo}}><markup></div><beside>
      """
    And I click the Go
    Then onGo should have been called once

    Examples:
      | case             | markup                                                      | beside                                                 |
      | far below        | <button data-test-go style="margin-top: 3000px">Go</button> |                                                        |
      | half covered     | <button data-test-go style="width: 200px">Go</button>       | <div class="cover" style="width: 150px"></div>         |
      | under a veil     | <button data-test-go>Go</button>                            | <div class="cover" style="pointer-events: none"></div> |
      | beside a spinner | <button data-test-go>Go</button>                            | <p class="turning" style="width: 9px">o</p>            |

    @realistic=false
    Examples:
      | case                               | markup                           | beside                    |
      | through a cover, without realistic | <button data-test-go>Go</button> | <div class="cover"></div> |

  @fail
  Scenario Outline: A button that is <case>
    When I render:
      """
      <markup>
      """
    And I click the Go

    Examples:
      | case                   | markup                                                           |
      | covered                | <button data-test-go>Go</button><div class="cover"></div>        |
      | disabled               | <button data-test-go disabled>Go</button>                        |
      | disabled by ARIA       | <div aria-disabled="true"><button data-test-go>Go</button></div> |
      | in a disabled fieldset | <fieldset disabled><button data-test-go>Go</button></fieldset>   |
      | inert                  | <div inert><button data-test-go>Go</button></div>                |
      | hidden                 | <button data-test-go hidden>Go</button>                          |
      | transparent            | <button data-test-go style="opacity: 0">Go</button>              |
      | deaf to the pointer    | <button data-test-go style="pointer-events: none">Go</button>    |
      | there twice            | <button data-test-go>Go</button><button data-test-go>Go</button> |

  @fail
  Scenario Outline: Under a cover: <step>
    When I render:
      """
      <form {{on "submit" this.onGo}} method="dialog">
        <input aria-label="Name">
        <input aria-label="Gift" type="checkbox">
        <select aria-label="Size"><option>Small</option><option>Large</option></select>
        <button>Go</button>
      </form>
      <div class="cover"></div>
      """
    * <step>

    Examples:
      | step                         |
      | I double click "Go"          |
      | I right-click "Go"           |
      | I hover over "Go"            |
      | I drag "Go" to "Name"        |
      | I fill in "Name" with "Ann"  |
      | I type "Ann" into "Name"     |
      | I check "Gift"               |
      | I select "Large" from "Size" |
      | I submit the form            |

  Rule: A modal dialog

    Background:
      When I render:
        """
        <input aria-label="Name" data-test-name>
        <dialog aria-label="Sure?"><button type="button" {{on "click" this.onGo}}>Yes</button></dialog>
        """
      Given the dialog element is modal

    Scenario: In it
      When I click "Yes" in the "Sure?" dialog
      Then onGo should have been called once
      When I press the "Escape" key
      Then I should NOT see the dialog

    @fail
    Scenario: Behind it
      When I focus into the Name
