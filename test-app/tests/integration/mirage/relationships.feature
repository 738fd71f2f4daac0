Feature: Relationships between Mirage records

  Background:
    Given the following User records:
      | id    |
      | @mike |
      | @bob  |
    And there is a record of type Bot with properties {"id": "@bob"}

  Scenario: One to one
    Given there is a record of type Profile with properties {"user": "@mike"}
    Then Mirage should hold these "profiles":
      """
      [{ "id": "1", "bio": "", "userId": "mike" }]
      """
    And record of type User and id @mike should have attribute profile with value "@1"

  Scenario: One to many, from the many
    Given there are 2 records of type Post with properties {"author": "@mike"}
    And the following Post records:
      | Author |
      | @bob   |
      |        |
    Then record of type User and id mike should have attribute posts with value "@1, @2"
    And record of type User and id bob should have attribute postIds with value ["3"]
    And record of type Post and id 4 should have attribute author with value null

  Scenario Outline: One to many, as <key>: <value>
    Given there are 2 records of type Comment
    And there is a record of type Post with properties {"<key>": <value>}
    Then Mirage should hold these "comments":
      """
      [
        { "id": "1", "text": "Comment 1", "postId": "1", "authorId": null },
        { "id": "2", "text": "Comment 2", "postId": "1", "authorId": null }
      ]
      """

    Examples:
      | key        | value        |
      | comments   | "@1, @2"     |
      | comments   | ["@1", "@2"] |
      | commentIds | [1, 2]       |

  Scenario: Polymorphic, to one
    Given the following Comment records:
      | text | author    |
      | "a"  | @bob      |
      | "b"  | @bob(Bot) |
    And there is a record of type Comment with properties {"text": "c", "authorId": {"type": "bot", "id": "bob"}}
    Then Mirage should hold these "comments":
      """
      [
        { "id": "1", "text": "a", "postId": null, "authorId": { "type": "user", "id": "bob" } },
        { "id": "2", "text": "b", "postId": null, "authorId": { "type": "bot", "id": "bob" } },
        { "id": "3", "text": "c", "postId": null, "authorId": { "type": "bot", "id": "bob" } }
      ]
      """

  Scenario: Polymorphic, to many: the type of an id wins over that of its key
    Given the following Post records:
      | Reviewers(Bot)    |
      | @bob, @mike(User) |
      |                   |
    And there is a record of type Post with properties {"reviewers(bots)": "@bob"}
    Then record of type Post and id 1 should have attribute reviewerIds with value [{"type": "bot", "id": "bob"}, {"type": "user", "id": "mike"}]
    And record of type Post and id 2 should have attribute reviewers with value []
    And there should be 1 record of type Post with properties {"reviewers": "@bob(Bot)"}
    And these steps fail:
      """
      Then record of type Post and id 3 should have attribute reviewers with value "@bob"
      => The Post with id "3" has another value for "reviewers".
      """

  Scenario: Bad references
    Then these steps fail:
      """
      Given there is a record of type Post with properties {"author": "@mkie"}
      => There is no User with id "mkie". The ids of User: mike, bob.

      Given there is a record of type Post with properties {"commentIds": [1]}
      => There is no Comment with id "1". The ids of Comment: none.

      Given there is a record of type Post with properties {"author": "@mike, @bob"}
      => "author" of Post takes one record, but was given 2.

      Given there is a record of type Post with properties {"author": "@bob(Bot)"}
      => "author" of Post is not polymorphic: it takes User, not Bot.

      Given there is a record of type Post with properties {"reviewers": "@bob(Robot)"}
      => Mirage has no type "Robot". Its types: Bot, Comment, Post, Profile, User.

      Given there is a record of type Post with properties {"editors(User)": "@bob"}
      => Post has no relationship "editors". Its relationships: author, comments, reviewers.

      Given there is a record of type Post with properties {"author": {"name": "Mike"}}
      => An id must be a string or a number, not {"name":"Mike"}.

      Given there is a record of type Post with properties {"author": "@bob", "authorId": "mike"}
      => "author" is given twice. Remove one of the two values.

      Then there should be NO records of type Post with properties {"author": "@mkie"}
      => There is no User with id "mkie". The ids of User: mike, bob.
      """
    And there should be NO records of type Post with properties {"authorId": "deleted"}
