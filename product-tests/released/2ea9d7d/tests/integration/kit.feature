Feature: Looking and waiting in steps on the kit

  Scenario: Looking
    When I render:
      """
      <p data-test-note class="shout">Hot   <b>tea</b><i hidden>!</i></p>
      <p data-test-ghost style="opacity: 0">Boo</p>
      <fieldset disabled><input data-test-inner></fieldset>
      """
    Then the kit reads the Note as ["Hot tea", "HOT TEA"]
    And the kit finds the Ghost hidden
    And the kit does not find the Note hidden
    And the kit finds the Inner disabled
    And the kit does not find the Note disabled
    And the kit finds the scenario realistic
    And a failed check words its message

  Scenario: Trying again
    Then the kit holds at the third try
    And eventually gives 4 after as many tries

  Scenario Outline: Late: <step>
    Given a callback named onGo
    When I render:
      """
      <AfterAWhile as |isOver|>
        <button type="button" data-test-go disabled={{if isOver false true}} {{on "click" this.onGo}}>Go</button>
        {{#if isOver}}<button type="button" {{on "click" this.onGo}}>New</button>{{/if}}
      </AfterAWhile>
      """
    * <step>
    Then onGo should have been called <times>

    Examples:
      | step                                 | times   |
      | the kit clicks "New"                 | once    |
      | a plain step clicks the Go           | once    |
      | "the 2nd button" comes to read "New" | 0 times |

  @mirage
  Scenario: A helper does not wait for a held call
    Given the API GET call to "/products" is held
    When I render:
      """
      <WaitingButton />
      """
    And a helper clicks the button
    Then the button should say "Loading"
    When the API GET call to "/products" is released
    Then the button should say "Loaded"

  # The long wait shows that it is not for lack of time that these are tried only once.
  @fail
  Scenario Outline: Not tried again: <step>
    When I render:
      """
      <button type="button">Go</button>
      """
    Given the patience is 10000 ms
    * <step>

    Examples:
      | step                                    |
      | the kit throws once after clicking "Go" |
      | a plain step holds at the second try    |

    @realistic=false
    Examples:
      | step                           |
      | the kit holds at the third try |

  @fail
  Scenario Outline: Without patience: <step>
    Given the patience is 0 ms
    * <step>

    Examples:
      | step                                   |
      | the kit holds at the third try         |
      | eventually gives 2 after as many tries |

  @fail
  Scenario: An assertion that never holds
    When I render:
      """
      <p data-test-note>Tea</p>
      """
    Then "the Note" comes to read "Coffee"
