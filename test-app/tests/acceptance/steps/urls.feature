Feature: URLs and the page title

  Scenario: Visiting
    When I visit URL "/posts"
    Then I should be at URL "/posts"
    When I proceed to URL /login
    Then I should still be on URL /login
    And I still should be at URL "/login"
    And these steps fail:
      """
      Then I should be at URL "/log"
      => Expected: "/log"
      => Actual:   "/login"

      When I am at URL /nowhere
      => No route matches "/nowhere".
      """

  Scenario: Before any visit
    Then these steps fail:
      """
      Then current URL should NOT have query param "page"
      => There is no current URL: no page has been visited yet. Begin with a step such as: When I visit "/"
      """

  Scenario: A redirect is not an error
    Given the route "posts.index" redirects to "login"
    When I visit URL "/posts"
    Then I should be at URL "/login"

  Scenario: Nor is a transition that the app aborts
    Given the route "posts.index" refuses to be entered
    When I visit URL "/login"
    And I visit URL "/posts"
    Then I should be at URL "/login"

  Scenario: The pathname
    When I visit URL "/posts?page=2"
    Then current URL's pathname should be /posts
    And these steps fail:
      """
      Then current URL's pathname should be "/"
      => Expected: "/"
      => Actual:   "/posts"
      """

  Scenario: Query params
    When I visit URL "/posts?q=a%20b&all"
    Then current URL should have query param "all"
    And current URL should have query param "q" with value "a b"
    And current URL should NOT have query param "page"
    And current URL should NOT have query param "q" with value ""
    And these steps fail:
      """
      Then current URL should have query param "page"
      => Expected the URL "/posts?q=a%20b&all" to have query param "page".

      Then current URL should have query param "q" with value "a"
      => Expected the URL "/posts?q=a%20b&all" to have query param "q" with value "a".

      Then current URL should NOT have query param "q"
      => Expected the URL "/posts?q=a%20b&all" not to have query param "q".

      Then current URL should NOT have query param "q" with value "a b"
      => Expected the URL "/posts?q=a%20b&all" not to have query param "q" with value "a b".
      """

  Scenario: The page title
    When I visit URL "/posts"
    Then the page title should be "Posts | Blog"
    And the page title should NOT be "Blog"
    And these steps fail:
      """
      Then the page title should be "Blog"
      => Expected: "Blog"
      => Actual:   "Posts | Blog"

      Then the page title should NOT be "Posts | Blog"
      => Expected the page title not to be "Posts | Blog".
      """
