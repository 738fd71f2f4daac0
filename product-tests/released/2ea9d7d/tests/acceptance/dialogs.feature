@url=/order
Feature: Dialogs and windows

  Scenario: Answers
    Given I will accept the next dialog
    When I click "Cancel"
    Then the Outcome should say "confirm: true"
    Given I will dismiss the next dialog with "Cancel it"
    When I click "Cancel"
    Then the Outcome should say "confirm: false"
    And the last dialog should say "Cancel it all?"
    Given I will accept the next dialog with "Ann"
    When I click "Dedicate"
    Then the Outcome should say "prompt: Ann"
    Given I will dismiss the next dialog
    When I click "Dedicate"
    Then the Outcome should say "prompt: null"
    Given I will accept the next dialog
    When I click "Praise"
    Then the last dialog should say "Well done"

  Scenario: Windows
    Then a window should NOT have been opened at "/terms"
    When I click "Terms"
    And I click "Map"
    Then a window should have been opened at "/terms"
    And a window should have been opened at "/map?zoom=2"
    And a window should not have been opened at "/map"
    And I should be on "/order"

  @fail
  Scenario: A dialog that nobody has announced
    When I click "Cancel"

  @fail
  Scenario: Another dialog than the announced one
    Given I will accept the next dialog with "Delete"
    When I click "Cancel"

  @fail
  Scenario: A part of a dialog's text
    Given I will accept the next dialog
    When I click "Cancel"
    Then the last dialog should say "Cancel"

  @fail
  Scenario Outline: <step>
    When I click "Map"
    * <step>

    Examples:
      | step                                                  |
      | a window should have been opened at "/terms"          |
      | a window should NOT have been opened at "/map?zoom=2" |
      | the last dialog should say "Well done"                |
