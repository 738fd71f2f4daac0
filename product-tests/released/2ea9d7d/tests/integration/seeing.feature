Feature: What a person sees

  Scenario: What is hidden, and what is not
    When I render:
      """
      <p data-test-ghost style="opacity: 0">Transparent</p>
      <p data-test-ghost style="visibility: hidden">Invisible</p>
      <p data-test-ghost style="height: 0; overflow: hidden">Collapsed</p>
      <p data-test-ghost style="position: absolute; left: -9999px">Away</p>
      <p data-test-ghost></p>
      <p class="shout" data-test-note>Hot   <b>tea</b><i hidden>!</i></p>
      <p style="margin-top: 3000px" data-test-footer>Far below</p>
      <div class="cover"></div>
      """
    Then I should see NO Ghosts
    And 5 Ghosts should NOT be visible
    And I should NOT see "Transparent"
    And the Note should say "Hot tea"
    And the Note should say "HOT TEA"
    And I should see "Far below"
    When I scroll to the Footer
    Then "[data-test-footer]" has been scrolled into view

  @fail
  Scenario Outline: A text with <style>
    When I render:
      """
      <div style="position: relative; overflow: clip"><p style="<style>">Secret</p></div>
      """
    Then I should see "Secret"

    Examples:
      | style                          |
      | display: none                  |
      | visibility: hidden             |
      | opacity: 0                     |
      | height: 0; overflow: hidden    |
      | transform: scale(0)            |
      | position: fixed; left: -9999px |
      | position: absolute; top: 100px |

  Rule: A transparent element

    Background:
      When I render:
        """
        <div style="opacity: 0">
          <p data-test-ghost>Boo</p>
          <input data-test-field value="x">
          <input data-test-box type="checkbox" checked>
        </div>
        """

    @fail
    Scenario Outline: <step>
      * <step>

      Examples:
        | step                                |
        | the Ghost should be visible         |
        | the Ghost should contain text "Boo" |
        | the Field should have value "x"     |
        | the Box should be checked           |

    @realistic=false
    Scenario: It counts as shown without realistic
      Then the Ghost should be visible
      And the Field should have value "x"
