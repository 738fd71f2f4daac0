Feature: Counting and seeing elements

  Background:
    Given the page shows:
      """
      <p data-test-post>One</p>
      <p data-test-post>Two</p>
      <p data-test-post hidden>Three</p>
      <h1 data-test-title>Posts</h1>
      <div style="display: none"><i data-test-spinner></i></div>
      <p data-test-ghost style="visibility: hidden">Boo</p>
      """

  Scenario: Existence counts hidden elements too
    Then there should be a Spinner
    And there should be 3 Posts
    And there should be NO Comments
    And there should be no Comments
    And there should be 0 Comments
    And these steps fail:
      """
      Then there should be a Post
      => Expected one element for "a Post", but found 3.

      Then there should be 2 Posts
      => Expected 2 elements for "Posts", but found 3.

      Then there should be NO Posts
      => Expected no elements for "Posts", but found 3.

      Then there should be NO 2 Posts
      => "NO 2" is not a count: write NO or the number.
      """

  Scenario: Seeing counts visible elements
    Then I should see the Title
    And I should see 2 Posts
    And I should see NO Spinner
    And I should see NO Ghost
    And I should see NO Comments
    And the Title should be visible
    And 2 Posts should be visible
    And NO Spinner should be visible
    And these steps fail:
      """
      Then I should see the Spinner
      => Expected one visible element for "the Spinner", but found 0.
      => 1 is there, but hidden: <div> has display: none.

      Then I should see NO Posts
      => Expected no visible elements for "Posts", but found 2.

      Then 3 Posts should be visible
      => Expected 3 visible elements for "Posts", but found 2.

      Then NO Title should be visible
      => Expected no visible elements for "Title", but found 1.
      """

  Scenario: A hidden element is NOT visible
    Given strict mode is on
    Then the Spinner should NOT be visible
    And the Ghost should not be visible
    And 1 Post should NOT be visible
    And these steps fail:
      """
      Then the Posts should NOT be visible
      => Expected no visible elements for "the Posts", but found 2.

      Then 2 Posts should NOT be visible
      => Expected 2 hidden elements for "Posts", but found 1.

      Then NO Post should NOT be visible
      => NO and NOT cancel out. Leave one of them out.
      """

  # No page has data-test-typo, on purpose.
  Scenario: Some negated checks excuse a missing element, and say so
    Given strict mode is off
    Then the Typo should NOT be visible
    And the Typo should NOT have value "x"
    And the Typo should NOT have HTML class "x"
    And the Typo should NOT have HTML attr "x"
    And the Typo should NOT have HTML attr "x" with value "y"
    And the checkbox Typo should NOT be selected
    And the checkbox "x" should NOT be selected in the Typo
    And the checkbox "x" in the Typo should NOT be selected
    And the step "Then the Typo should NOT have value \"x\"" remarks: nothing to check: no element matches "the Typo"
    And these steps fail:
      """
      Then the Typo should have HTML class "x"
      => Expected one element for "the Typo", but found 0.

      Then the Post should NOT have HTML class "x"
      => Expected one element for "the Post", but found 3.
      """

  Scenario: Strict mode excuses nothing
    Given strict mode is on
    Then these steps fail:
      """
      Then the Typo should NOT be visible
      => Nothing to check: no element matches "the Typo". If that is what you expect, write: Then there should be NO Typo

      Then Typo should NOT have value "x"
      => Nothing to check: no element matches "Typo". If that is what you expect, write: Then there should be NO Typo

      Then Typo should NOT have HTML class "x"
      => Nothing to check: no element matches "Typo". If that is what you expect, write: Then there should be NO Typo

      Then Typo should NOT have HTML attr "x"
      => Nothing to check: no element matches "Typo". If that is what you expect, write: Then there should be NO Typo

      Then Typo should NOT have HTML attr "x" with value "y"
      => Nothing to check: no element matches "Typo". If that is what you expect, write: Then there should be NO Typo

      Then checkbox Typo should NOT be selected
      => Nothing to check: no element matches "Typo". If that is what you expect, write: Then there should be NO Typo
      """

  Scenario: Every other negated check needs its element
    Given strict mode is off
    Then these steps fail:
      """
      Then the Titel should NOT say "x"
      => Expected one element for "the Titel", but found 0.
      => Not found:  "the Titel"
      => Nearest:    data-test-title, data-test-post, data-test-spinner

      Then Titel should NOT contain text "x"
      => Expected one element for "Titel", but found 0.

      Then Titel should NOT match /x/
      => Expected one element for "Titel", but found 0.

      Then Titel should NOT be disabled
      => Expected one element for "Titel", but found 0.

      Then Titel should NOT be focused
      => Expected one element for "Titel", but found 0.

      Then Titel should NOT have CSS property "color" with value "red"
      => Expected one element for "Titel", but found 0.
      """
