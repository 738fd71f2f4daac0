Feature: A saved run
  As a customer
  I choose a product
  I go back

  Scenario: Passing
    When I visit URL "/"
    Then there should be 2 Products

  Scenario: Failing
    When I visit URL "/"
    Then there should be 3 Products

  @skip
  Scenario: Skipped
    Then there should be 4 Products

  @fail
  Scenario: Failing as expected
    Then there should be 5 Products
