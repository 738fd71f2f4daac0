@url=/
Feature: Checks of a page

  Scenario: Texts
    Then I should see "on Sundays"
    And I should not see "Loading"
    And I should NOT see "No refunds"
    And I should NOT see "XMAS"
    And I should see "Tea" in the 1st Product
    And I should see "Mug" inside the list
    And I should see "Help" under the Menu
    And I should see "Sold out" of the 3rd Product
    And I should see "Small" on the "Prices" table
    And I should NOT see "Sold out" from the 2nd Product
    And I should see "Add to the 2nd list in Spain"
    And the Notice should have text "Closed on Sundays"
    And the Notice should not be "Closed"
    And the Notice should contain text "on Sun"
    And the Notice should match /^closed/i
    And the Notice should NOT have text matching /open/
    And the Poem should have the following text with collapsed whitespace: "Tea, please."
    And the Poem should have the following text:
      """
      Tea,
      please.
      """
    And the page title should NOT be "Blog"

  Scenario: Counts
    Then I should see the Notice
    And I should see 3 Products
    And I should see NO Spinner
    And I should not see the Spinner
    And I should NOT see the "Delete" button
    And I should see at least 2 "Edit" links
    And I should see at most 0 Spinners
    And there should be at least 1 Spinner
    And there should be at most 3 Products
    And 3 Products should be visible
    And the Spinner should NOT be visible
    And the Error should NOT be visible

  Scenario: Attributes
    Then the "Help" link should link to "/help?on=tea"
    And the "Help" link should NOT link to "/help"
    And the 1st Product should link to "/tea"
    And the 1st Tab should have HTML attr href with value "/about"
    And the 1st Tab should have attribute "href" with value matching /out$/
    And the Notice should have CSS property "color" with value "#f00"

  Scenario: Tables
    Then the "Prices" table should have the rows:
      | Price | Size  |
      | 3     | Small |
      | 5     | Large |
    And the Products should be:
      | Name | Category |
      | Tea  | Drinks   |
      | Mug  | Crockery |
      | Pot  | Crockery |

  @fail
  Scenario: A row is left out
    Then the "Prices" table should have the rows:
      | Size  |
      | Small |

  @fail
  Scenario: Rows in another order
    Then the "Prices" table should have the rows:
      | Size  |
      | Large |
      | Small |

  Scenario: Moving about
    When I click "About"
    Then I should be on "/about"
    When I visit "/order?step=2"
    Then I should not be on "/about"
    And I should be at URL "/order?step=2"
    And the current URL's pathname should be /order
    And the current URL should have query param "step" with value "2"
    When I go back
    Then I should see "About us"
    When I go forward
    Then I should see the "Order" form
    When I proceed to URL /about
    Then I should NOT be on "/order"

  @fail
  Scenario: A query does not make another page
    Given I am on "/order?step=2"
    Then I should NOT be on "/order"

  @fail @strict
  Scenario: A strict negation needs its element
    Then the Error should NOT be visible

  @fail
  Scenario Outline: Outside the test root: <step>
    Given a toast lies outside the test root
    * <step>

    Examples:
      | step                       |
      | I should NOT see "Toasted" |
      | there should be NO Toast   |

  @fail
  Scenario Outline: <step>
    * <step>

    Examples:
      | step                                                          |
      | I should see "Loading"                                        |
      | I should see "No refunds"                                     |
      | I should NOT see "on Sundays"                                 |
      | I should see "Mug" in the 1st Product                         |
      | I should NOT see "Tea" in the Basket                          |
      | the Spinner should say "Loading"                              |
      | the Notice should say "Closed"                                |
      | the Notice should NOT contain text "Sun"                      |
      | I should not see the Notice                                   |
      | I should see at least 1 Spinner                               |
      | there should be at most 2 Products                            |
      | the "Help" link should link to "/help"                        |
      | the "About" link should NOT link to "/about"                  |
      | the Notice should have CSS property "color" with value "blue" |
      | I should be on "/about"                                       |
      | I visit "/nowhere"                                            |
      | I am on "/nowhere"                                            |
      | I go forward                                                  |
