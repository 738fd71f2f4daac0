# Runs against Mirage here, and against MSW 2 and 3 in product-tests.
Feature: The same words for Mirage and MSW

  Background:
    Given there is a record of type User with properties {"id": "ann", "name": "Ann"}
    And the following Post records:
      | title   | author |
      | "Draft" | @ann   |
      | "Other" |        |

  Scenario: Records and their relations
    Given there is a record of type Bot with properties {"id": "linter", "name": "Linter"}
    And there are records of type comments with the following properties:
      | post | author       | text    |
      | @1   | @ann         | "Good"  |
      | @1   | @linter(Bot) | "Clean" |
    When I visit "/posts/1"
    Then the Comments should be:
      | Commenter | Text  |
      | Ann       | Good  |
      | Linter    | Clean |
    And record of type User and id ann should have attribute posts with value "@1"
    And record of type Post and id 1 should have attribute comments with value "@1, @2"
    And there should be 1 record of type Comment with properties {"author": "@linter(Bot)"}
    And there should be 1 record of type Post with properties {"author": null}
    Then these steps fail:
      """
      Then there should be NO records of type Post
      => Expected no records of type Post, but found 2.

      Then record of type Post and id 2 should have attribute author with value "@ann"
      => The Post with id "2" has another value for "author".

      Given there is a record of type Post with properties {"author": "@bob"}
      => There is no User with id "bob". The ids of User: ann.

      Given there is a record of type Post with properties {"id": 1}
      => The id "1" is taken by another Post. Use a different id, or leave it out.
      """

  Scenario: Calls are counted
    When I visit "/posts/1"
    And I fill in "Title" with "Final"
    And I click "Save"
    Then record of type Post and id 1 should have attribute title with value "Final"
    And the API should have received 1 PATCH call to "/posts/:id" with JSON including:
      """
      { "title": "Final" }
      """
    And the API should have received NO GET calls to "/posts"
    Then these steps fail:
      """
      Then the API should have received NO GET calls to "/posts/1"
      => Expected no GET calls to /api/posts/1, but found 1.
      """

  Scenario: The newest answer wins
    Given the API GET call to "/posts" responds with:
      """
      [{ "id": "9", "title": "Canned" }]
      """
    And there is a 500 error for the API PATCH call to "/posts/1"
    When I visit "/posts"
    Then I should see "Canned"
    When I visit "/posts/1"
    And I click "Save"
    Then I should see "The server answered 500."
    Given the API PATCH call to "/posts/:id" fails with a network error
    When I click "Save"
    Then I should see "The post was not saved."
    But I should NOT see "answered"

  @timeout=10000
  Scenario Outline: A held call, <manner>
    Given I am on "/posts/1"
    And the API PATCH call to "/posts/:id" is held
    When I fill in "Title" with "Final"
    Then these steps fail:
      """
      When the API PATCH call to "/posts/1" is released
      => No PATCH call to /api/posts/1 is waiting, so there is nothing to release. The held endpoints: PATCH /api/posts/:id.
      """
    And the step "When I click \"Save\"" makes no remark
    And I fill in "Body" with "Meanwhile"
    Then the API should have received 1 PATCH call to "/posts/1"
    But I should NOT see "Final"
    And record of type Post and id 1 should have attribute title with value "Draft"
    When the API PATCH call to "/posts/:id" is released
    Then I should see "Final"
    When I click "Save"
    Then I should see "Meanwhile" in the Body

    @realistic
    Examples:
      | manner    |
      | realistic |

    @realistic=false
    Examples:
      | manner |
      | plain  |

  @timeout=10000
  Scenario Outline: A held model, which then gets a later answer, <manner>
    Given the API GET call to "/posts" is held
    When I visit "/posts"
    Then I should see "Loading"
    Given the API GET call to "/posts" responds with:
      """
      []
      """
    When the API GET call to "/posts" is released
    Then I should see "Nothing has been posted yet."

    @realistic
    Examples:
      | manner    |
      | realistic |

    @realistic=false
    Examples:
      | manner |
      | plain  |

  Scenario: A call that is still held is released in the end
    Given these steps pass once the later ones are undone:
      """
      Then I should see "Draft"
      """
    And the API GET call to "/posts" is held
    And there is a 500 error for the API GET call to "/posts/2"
    And I am on "/login"
    When I click "Posts"
    Then I should see "Loading"

  Scenario: Nothing is left of the other scenarios
    When I visit "/posts"
    Then there should be 2 Posts
    And the API should have received 1 GET call to "/posts"
