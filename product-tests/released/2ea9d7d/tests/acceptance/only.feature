@url=/about
Feature: Only

  @only
  Scenario: Chosen
    Then I should see "About us"

  Scenario: Left out
    Then I should see "About us"
