Feature: Going from page to page

  Scenario: Being on a page
    When I visit "/posts?page=2"
    Then I should be on "/posts?page=2"
    And I should NOT be on "/posts?page=3"
    And I should NOT be on "/login"
    Then these steps fail:
      """
      Then I should be on "/posts"
      => Expected the app to be on "/posts", but it is on "/posts?page=2".

      Then I should NOT be on "/posts"
      => Expected the app not to be on "/posts", but it is on "/posts?page=2".

      When I visit "/nowhere"
      => No route matches "/nowhere".
      """

  Scenario: Starting on a page that redirects
    Given the route "login" redirects to "posts"
    Then the step "Given I am on \"/login\"" remarks: the app went on to "/posts"

  Scenario: A whole URL
    Then these steps fail:
      """
      When I visit "http://localhost:4200/shop"
      => No route matches "http://localhost:4200/shop". Give the path alone, as in "/posts".
      """

  Scenario: Back and forward
    Then these steps fail:
      """
      When I go back
      => There is no page to go back to.

      Then I should NOT see "Error"
      => Nothing to check: the page is empty. Has a step visited a URL or rendered anything?

      Then I should see "Error"
      => Nothing to check: the page is empty. Has a step visited a URL or rendered anything?
      """
    When I visit "/shop"
    And I click "Order"
    And I click "Order"
    And I visit "/posts"
    And I go back
    Then I should be on "/shop/order"
    When I go back
    Then I should be on "/shop"
    When I go forward
    And I click the "Delivery" link
    And I go back
    Then I should be on "/shop/order"
    When I go forward
    Then I should be on "/shop/delivery"
    Then these steps fail:
      """
      When I go forward
      => There is no page to go forward to.
      """

  Scenario: A redirect leaves one page in the history
    Given the route "login" redirects to "posts"
    When I visit "/shop"
    And I visit "/login"
    And I go back
    Then I should be on "/shop"
