Feature: Variables

  Background:
    Given variable title is "Draft"
    And variable post is:
      """
      {"likes": 3, "tags": ["a", "b"], "notes": [{"by": "Bob", "ok": true}], "editor": null}
      """

  Scenario: Values go into later steps as text
    Given the page shows:
      """
      <h1 data-test-title>${title} by ${post.notes[0].by}</h1>
      <p data-test-code>${unset} $& ${1 + 1}</p>
      """
    When I remember the text of the Title as heading
    And I remember the text of the Code as code
    Then variable heading should be "Draft by Bob"
    And the Title should say "${heading}"
    And the Code should say "${code}"
    And variable code should have size 20
    Given variable label is "Title"
    Then the ${label} should say "Draft by Bob"

  Scenario: Variables last for one scenario
    Then variable heading should NOT exist

  Scenario: be
    Then variable post at tags should be ["a", "b"]
    And variable post at likes should NOT be "3"
    And these steps fail:
      """
      Then variable title should be "Final"
      => Expected: "Final"
      => Actual:   "Draft"

      Then variable post at editor should NOT be null
      => Expected variable post at editor not to be null.
      """

  Scenario: contain
    Then variable title should contain "raf"
    And variable post at tags should contain "b"
    And variable post should contain {"likes": 3}
    And variable post at notes should NOT contain {"by": "Bob"}
    And these steps fail:
      """
      Then variable post at tags should contain "c"
      => Expected variable post at tags to contain "c", but it is ["a","b"].

      Then variable title should NOT contain "D"
      => Expected variable title not to contain "D", but it is "Draft".
      """

  Scenario: include
    Then variable post should include {"notes": [{"by": "Bob"}]}
    And variable post at notes should include {"by": "Bob"}
    And variable post should NOT include {"notes": [{"by": "Al"}]}
    And these steps fail:
      """
      Then variable post at tags should include ["b", "c"]
      => Expected variable post at tags to include ["b","c"], but it is ["a","b"].

      Then variable title should NOT include "D"
      => Expected variable title not to include "D", but it is "Draft".
      """

  Scenario: match
    Then variable title should match /^d/i
    And variable title should NOT match "^d"
    And these steps fail:
      """
      Then variable title should match "\\d"
      => Expected variable title to match "\\d", but it is "Draft".

      Then variable title should NOT match /t$/
      => Expected variable title not to match /t$/, but it is "Draft".
      """

  Scenario: start with
    Then variable title should start with "Dr"
    And variable post at tags should NOT start with ["b"]
    And these steps fail:
      """
      Then variable title should start with "r"
      => Expected variable title to start with "r", but it is "Draft".

      Then variable post at tags should NOT start with ["a"]
      => Expected variable post at tags not to start with ["a"], but it is ["a","b"].
      """

  Scenario: have keys
    Then variable post should have keys ["likes", "editor"]
    And variable post should NOT have keys ["id", "constructor"]
    And these steps fail:
      """
      Then variable post at notes[0] should have keys ["by", "id"]
      => Expected variable post at notes[0] to have keys ["by","id"], but it is {"by":"Bob","ok":true}.

      Then variable post at notes[0] should NOT have keys ["by", "id"]
      => Expected variable post at notes[0] not to have keys ["by","id"], but it is {"by":"Bob","ok":true}.
      """

  Scenario: have size
    Then variable post should have size 4
    And variable post at tags should NOT have size 1
    And these steps fail:
      """
      Then variable title should have size 4
      => Expected variable title to have size 4, but it is "Draft".

      Then variable title should NOT have size 5
      => Expected variable title not to have size 5, but it is "Draft".
      """

  Scenario: be greater or less than
    Given variable count is "10"
    Then variable count should be greater than 9
    And variable post at likes should be less than 3.5
    And variable post at likes should NOT be less than 3
    And these steps fail:
      """
      Then variable post at likes should be greater than 3
      => Expected variable post at likes to be greater than 3, but it is 3.

      Then variable count should NOT be less than 11
      => Expected variable count not to be less than 11, but it is "10".
      """

  Scenario: exist
    Then variable post at editor should exist
    And variable post at tags[2].name should NOT exist
    And these steps fail:
      """
      Then variable title at x should exist
      => Variable title has nothing at x. It is "Draft".

      Then variable title should NOT exist
      => Expected variable title not to exist, but it is "Draft".
      """

  Scenario: A negation does not hide a mistake
    Then these steps fail:
      """
      Then variable titel should NOT be 1
      => Variable titel is not set. The variables: title, post.

      Then variable psot at id should NOT exist
      => Variable psot is not set. The variables: title, post.

      Then variable title at x should NOT be 1
      => Variable title has nothing at x. It is "Draft".

      Then variable title should NOT be greater than 1
      => "be greater than" needs two numbers, but got "Draft" and 1.

      Then variable post at likes should NOT contain 3
      => "contain" needs two strings, two objects, or an array and an item, but got 3 and 3.

      Then variable post at likes should NOT match /3/
      => "match" needs a string and a regular expression, but got 3 and /3/.

      Then variable post at notes[0] should NOT have keys []
      => "have keys" needs an object and one or more strings, but got {"by":"Bob","ok":true} and [].
      """
