# Runs against Mirage here, and against MSW 2 and 3 in product-tests.
Feature: Records and calls in everyday words

  Scenario: Creating and counting
    Given there is a user named "Ann \"A\" and Lee" as ann
    And there is a post named "Draft" with pinned true, published on "2030-01-31" and author "${ann.id}"
    And there are 2 posts with category "News"
    And the following posts exist:
      | title      | pinned |
      | [Old] Tea  | false  |
      | "007"      | true   |
    And the fixtures are loaded
    When I visit "/posts"
    Then I should see "[Old] Tea"
    And there should be 5 post records
    And there should be 2 post records with category "News"
    And there should be 1 post record named "Draft" with author "@${ann.id}" and published on "2030-01-31"
    And there should be NO user records with {"name": "Ann"}
    And the bot "linter" should exist
    And the following posts should exist:
      | title | pinned |
      | "007" | true   |
    And the following posts should NOT exist:
      | title |
      | Final |
    And these steps fail:
      """
      Then there should be 4 post records
      => Expected 4 records of type Post, but found 5.

      Then there should be NO post records named "Draft"
      => Expected no records of type Post with these properties, but found 1.

      Then the following users should exist:
      | name |
      | Bob  |
      => Expected a User like row 1 to exist, but the records are: {"id":"1","name":"Ann \"A\" and Lee"}.

      Then the following bots should NOT exist:
      | name   |
      | Linter |
      => Expected a Bot like row 1 not to exist, but the records are: {"id":"linter","name":"Linter"}.

      Given there is a problem
      => The step matched this definition: Given there is (a[n] / 1) <noun> [record] [named "<text>"] [(with / and) <fields>] [as <name>]
      => If it means something else, add this to your step definitions:
      => async 'Given there is a problem'() {
      """
    Given there are no posts
    Then there should be NO post records

  Scenario: Changing and deleting
    Given there is a post named "Draft" with category "News"
    And there is a post named "Other"
    And the post "Draft" has {"title": "Final"}
    And the post 2 is deleted
    Then the post "1" should exist
    And the post "Final" should have {"category": "News"}
    And the post "1" should NOT have {"title": "Draft"}
    And the post "Other" should NOT exist
    And these steps fail:
      """
      Then the post "2" should exist
      => Expected the Post "2" to exist, but the ids are: 1.

      Then the post "Final" should NOT exist
      => Expected the Post "Final" not to exist.

      Then the post "News" should NOT exist
      => No Post has the id or name "News", but one has it as its category. To check that, write: there should be NO post records with category "News"

      Then the post "1" should have {"title": "Draft"}
      => Expected the Post "1" to have these properties, but it has {"id":"1","title":"Final"}.

      Then the post "1" should NOT have {"title": "Final"}
      => Expected the Post "1" not to have these properties, but it has {"id":"1","title":"Final"}.

      Given the post "9" is deleted
      => There is no Post with id "9". The ids of Post: 1.
      """

  @fail
  Scenario: A statement below a Then deletes nothing
    Given there is a post named "Draft"
    Then the post "1" should exist
    And the post "1" is deleted
    And there should be NO post records

  Scenario: A call's whole body, and its headers
    Given there is a post named "Draft"
    And the request headers are:
      | X-Tea | green |
    When I send a PATCH request to "/api/posts/1" with JSON: {"title": "Final", "pinned": true}
    Then the API should have received 1 PATCH call to "/posts/1" with exactly {"pinned": true, "title": "Final"}
    And the API should have received NO PATCH calls to "/posts/1" with exactly {"title": "Final"}
    And the API should have received 1 call to "/posts/:id" with the header "x-tea" set to "green"
    And the API should have received NO calls to "/posts/1" with the header "X-Tea" set to "black"
    And these steps fail:
      """
      Then the API should have received 1 PATCH call to "/posts/1" with exactly {"title": "Final"}
      => Expected 1 PATCH call to /api/posts/1 with exactly {"title":"Final"}, but found 0.

      Then the API should have received NO calls to "/posts/1" with exactly {"title": "Final", "pinned": true}
      => Expected no calls to /api/posts/1 with exactly {"title":"Final","pinned":true}, but found 1.

      Then the API should have received NO PATCH calls to "/posts/1" with header "X-Tea" set to "green"
      => Expected no PATCH calls to /api/posts/1 with the header "X-Tea" set to "green", but found 1. It was: "green".

      Then the API should have received NO PATCH calls to "/posts/1" with the header "X-Tea" set to "green"
      => Expected no PATCH calls to /api/posts/1 with the header "X-Tea" set to "green", but found 1. It was: "green".

      Then the API should have received 1 PATCH call to "/posts/1" with the header "X-Tea" set to "black"
      => Expected 1 PATCH call to /api/posts/1 with the header "X-Tea" set to "black", but found 0. It was: "green".
      """
