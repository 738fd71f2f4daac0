Feature: Chained steps

  Scenario: They keep what they matched
    When I visit URL "/"
    And I click "Buy"
    Then variable ran should match /^chained click/
    When I go back
    Then variable ran should be "chained go"
    And I should NOT see "Welcome"
    And variable ran should match /^chained see/
    And the Notice is there
    And variable ran should be "chained element: the Notice"
