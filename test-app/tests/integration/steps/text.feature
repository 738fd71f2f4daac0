Feature: Checking text

  Background:
    Given the page shows:
      """
      <h1 data-test-title> Draft </h1>
      <input data-test-field value=" padded ">
      <q data-test-quote>Put "it" into C:\ in time</q>
      <pre data-test-body>Dear reader,
        welcome.</pre>
      """

  Scenario: The whole text
    Then the Title should say "Draft"
    And the Title should have text "Draft"
    And the Title should NOT be "Dra"
    And the Field should say " padded "
    And the Quote should say "Put \"it\" into C:\\ in time"
    And these steps fail:
      """
      Then the Title should say "Final"
      => Expected: "Final"
      => Actual:   "Draft"
      => Label:      the Title
      => Selector:   [data-test-title]   (1 element)

      Then the Title should NOT say "Draft"
      => Expected the text of "the Title" not to be "Draft".
      """

  Scenario: A text of several lines
    Then the Body should have the following text:
      """
      Dear reader,
        welcome.
      """
    And the Body should NOT have the following text:
      """
      Dear reader,welcome.
      """
    And these steps fail:
      """
      Then the Title should have the following text:
      Final
      => Expected: "Final"
      => Actual:   "Draft"

      Then the Title should NOT have the following text:
      Draft
      => Expected the text of "the Title" not to be "Draft".
      """

  Scenario: Collapsed whitespace
    Then the Body should have the following text with collapsed whitespace: " Dear  reader, welcome."
    And the Body should have the following text with collapsed whitespace:
      """
      Dear
      reader, welcome.
      """
    And the Body should NOT have the following text with collapsed whitespace: "Dear reader,welcome."
    And these steps fail:
      """
      Then the Body should have the following text with collapsed whitespace: "Dear"
      => Expected: "Dear"
      => Actual:   "Dear reader, welcome."

      Then the Field should NOT have the following text with collapsed whitespace: "padded"
      => Expected the text of "the Field" not to be "padded".
      """

  # Quotes within quotes count only in a step that fits as it is written.
  @asWritten
  Scenario: A part of the text
    Then the Body should contain text "reader, welcome"
    And the Quote should contain text "Put "it" into"
    And the Title should NOT contain text "draft"
    And these steps fail:
      """
      Then the Title should contain text "Fin"
      => Expected the text of "the Title" to contain "Fin", but it is "Draft".

      Then the Title should NOT contain text "raf"
      => Expected the text of "the Title" not to contain "raf", but it is "Draft".
      """

  Scenario: A regular expression
    Then the Title should match /^draft$/gi
    And the Title should match /^draft$/gi
    And the Title should NOT have text matching /^draft$/
    And these steps fail:
      """
      Then the Title should match /\d/
      => Expected the text of "the Title" to match /\d/, but it is "Draft".

      Then the Title should NOT match /d/i
      => Expected the text of "the Title" not to match /d/i, but it is "Draft".
      """

  Scenario: A table
    Given the page shows:
      """
      <p data-test-post><b data-test-name>One</b> <i data-test-tag>a</i> <i data-test-tag>b</i></p>
      <p data-test-post><b data-test-name>Two</b> <i data-test-tag>c</i> <i data-test-tag></i></p>
      """
    Then the Posts should be:
      | Name | 2nd Tag |
      | One  | b       |
      | Two  |         |
    And these steps fail:
      """
      Then the Posts should be:
      | Name  |
      | One   |
      | Three |
      => Row 2 differs.
      => Expected:
      => | Name  |
      => | One   |
      => | Three |
      => Actual:
      => | Name  |
      => | One   |
      => | Two   |

      Then the Posts should be:
      | Name |
      | One  |
      => The number of rows is 1, but "the Posts" finds 2.

      Then the Posts should be:
      | Nmae |
      | One  |
      | Two  |
      => Row 1: Expected one element for "Nmae", but found 0.

      Then the Typos should be:
      | Name |
      => The table needs a row below its headings. To check that nothing matches, use "there should be NO".
      """
