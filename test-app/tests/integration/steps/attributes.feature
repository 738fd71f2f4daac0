Feature: Checking classes, attributes and styles

  Background:
    Given the page shows:
      """
      <style>.note { color: red }</style>
      <p data-test-note class="note big" title="" lang="en-GB" style="margin-top: 2em; font-size: 10px"></p>
      """

  Scenario: Classes
    Then the Note should have HTML class "big"
    And the Note should NOT have HTML class "bi"
    Given the page shows:
      """
      <b data-test-tag class="new"></b>
      """
    Then these steps fail:
      """
      Then the Tag should have HTML class "old"
      => expected b.new[data-test-tag] to have class 'old'

      Then the Tag should NOT have HTML class "new"
      => expected b.new[data-test-tag] not to have class 'new'

      Then the Note should NOT have HTML class "note big"
      => "note big" is not a class name. Give one class, without a dot.

      Then the Note should NOT have HTML class ".big"
      => ".big" is not a class name. Give one class, without a dot.
      """

  Scenario: Attributes
    Then the Note should have HTML attr "title"
    And the Note should have attribute `lang`
    And the Note should NOT have HTML attr hidden
    Given the page shows:
      """
      <b data-test-tag dir="ltr"></b>
      """
    Then these steps fail:
      """
      Then the Tag should have HTML attr "id"
      => expected b[data-test-tag][dir="ltr"] to have an attribute 'id'

      Then the Tag should NOT have HTML attr "dir"
      => expected b[data-test-tag][dir="ltr"] not to have an attribute 'dir'
      """

  Scenario: Values of attributes
    Then the Note should have HTML attr "title" with value ""
    And the Note should have HTML attr lang with value matching /^en-/
    And the Note should NOT have HTML attr "lang" with value "en"
    And these steps fail:
      """
      Then the Note should have HTML attr "lang" with value "de"
      => Expected attribute "lang" of "the Note" to be "de", but it is "en-GB".

      Then the Note should NOT have HTML attr "lang" with value matching /GB/
      => Expected attribute "lang" of "the Note" not to match /GB/, but it is "en-GB".
      """

  Scenario: A missing attribute is not the text "null"
    Then the Note should NOT have HTML attr "id" with value "null"
    And these steps fail:
      """
      Then the Note should have HTML attr "id" with value "null"
      => Expected attribute "id" of "the Note" to be "null", but it is missing.

      Then the Note should have HTML attr "id" with value matching /null/
      => Expected attribute "id" of "the Note" to match /null/, but it is missing.
      """

  @realistic=false
  Scenario: Inline and computed styles
    Then the Note should have CSS property "margin-top" with value "2em"
    And the Note should have CSS property "margin-top" with value "20px"
    And the Note should have CSS property "color" with value "#f00"
    And the Note should NOT have CSS property "color" with value "blue"
    And these steps fail:
      """
      Then the Note should have CSS property "margin-top" with value "1em"
      => Expected CSS property "margin-top" of "the Note" to be "1em", but it is "2em", computed as "20px".

      Then the Note should NOT have CSS property "color" with value "red"
      => Expected CSS property "color" of "the Note" not to be "red", but it is "rgb(255, 0, 0)".

      Then the Note should NOT have CSS property "marginTop" with value "2em"
      => "marginTop: 2em" is not valid CSS.
      """

  Scenario: A style in another spelling than the browser's
    Given the page shows:
      """
      <strong data-test-word style="margin-top: 0"></strong>
      """
    Then the Word should have CSS property "margin-top" with value "0"
    And the Word should NOT have CSS property "font-weight" with value "normal"
    And these steps fail:
      """
      Then the Word should NOT have CSS property "margin-top" with value "0"
      => Expected CSS property "margin-top" of "the Word" not to be "0", but it is "0px".

      Then the Word should NOT have CSS property "font-weight" with value "bold"
      => Expected CSS property "font-weight" of "the Word" not to be "bold", but it is "700".
      """
