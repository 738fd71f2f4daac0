Feature: Starting the app, and where it is

  Scenario: The URL and the route
    Given there is a post named "Draft"
    When I go to the home page
    Then the route should be "index"
    When I visit "/posts/1?q=gr%C3%BCn"
    Then the URL should contain "q=grün"
    And the URL should NOT contain "/shop"
    And the URL should match "^/posts/\d+"
    And the URL should NOT match "^/posts$"
    And the URL should match /^\/posts/
    And the current URL should match /POSTS/i
    And the current URL should NOT match /shop/
    And the current route should be "posts.post"
    And the current route should NOT be "shop"
    And the page title should contain "Blog"
    And the page title should NOT contain "Shop"
    And these steps fail:
      """
      Then the page title should contain ""
      => The expected text is empty, so this check would have the same result on any page. Put something between the quotes.

      Then the page title should NOT contain "Blog"
      => Expected the page title not to contain "Blog", but it is "Draft | Blog".

      Then the URL should contain "/posts/2"
      => Expected the URL to contain "/posts/2", but it is "/posts/1?q=gr%C3%BCn".

      Then the URL should NOT contain "grün"
      => Expected the URL not to contain "grün", but it is "/posts/1?q=gr%C3%BCn".

      Then the URL should match "^/shop"
      => Expected the URL to match /^\/shop/, but it is "/posts/1?q=gr%C3%BCn".

      Then the URL should NOT match "/p.sts/1/"
      => "/p.sts/1/" does not match as a path, but it does if the slashes only enclose the expression. Write it without them, or begin it with ^.

      Then the URL should NOT match "posts"
      => Expected the URL not to match /posts/, but it is "/posts/1?q=gr%C3%BCn".

      Then the current URL should match /x*/
      => /x*/ matches an empty text, so this check could never fail. Make the pattern require at least one character.

      Then the current URL should NOT match /posts/
      => Expected the URL not to match /posts/, but it is "/posts/1?q=gr%C3%BCn".

      Then the current route should be "posts"
      => Expected the route to be "posts", but it is "posts.post".

      Then the current route should NOT be "psots"
      => The app has no route "psots". It is on "posts.post".
      """

  Scenario Outline: Reloading, <mode>
    Given variable starts is what the initializers have seen
    And the app has a cart service
    And there is a post named "Draft"
    And local storage key "theme" is set to "dark"
    When I visit "/shop"
    And I visit "/posts/1"
    And I call "add" on the "cart" service with {"tea": "Sencha"}
    Given the post "1" has {"title": "Final"}
    When I reload the page
    Then I should be on "/posts/1"
    And I should see "Final"
    And I should NOT see "Draft"
    And there should be 1 `h1`
    And the "cart" service should have teas []
    And variable starts at more should be 1
    And local storage value for "theme" should be equal to "dark"
    When I reload the page
    And I go back
    Then I should be on "/shop"

    Examples:
      | mode      |
      | realistic |

    @realistic=false
    Examples:
      | mode  |
      | plain |

  @simpleAuth
  Scenario: A session outlasts a reload
    Given the app restores its session as it starts
    And I am on "/shop"
    And I am authenticated
    When I reload the page
    Then I should be authenticated

  Scenario: Configuration that an initializer reads
    Given variable starts is what the initializers have seen
    And configuration property "APP.pageSize" is set to 3
    Then variable starts at more should be 0
    Given configuration property "APP.motto" is set to "Steep"
    Then variable starts at motto should be "Steep"
    Given configuration property "APP.currency" is set to "JPY"
    Then variable starts at currency should be "JPY"
    When I visit "/shop"
    Given configuration property "APP.motto" is set to "Sip"
    When I reload the page
    Then variable starts at motto should be "Sip"

  Scenario: The locale, in an app that sets its own as it starts
    Given the app loads its translations and sets English as it starts
    And the locale is "de"
    When I visit "/"
    Then I should see "Hallo"
    And the locale should be "de"
    When I reload the page
    Then I should see "Hallo"
    Given the locale is "en-US"
    Then I should see "Hello"
    And the current locale should be "en-US"
    And the current locale should NOT be "de"
    And these steps fail:
      """
      Given the locale is "fr"
      => The app has no translations for "fr". Its locales: "de", "en-us".

      Then the current locale should be "de"
      => Actual:   "en-us"

      Then the current locale should NOT be "en-us"
      => Expected the locale not to be "en-us".
      """

  Scenario: A route's error that was announced
    Given the route "login" throws "No connection"
    And the app will throw "No connection"
    When I visit "/shop"
    And I visit "/login"
    Then I should NOT see "Password"
