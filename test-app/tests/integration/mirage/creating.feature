Feature: Creating Mirage records

  Scenario Outline: <phrase>
    Given <phrase>
    Then there should be <count> records of type Post with properties <properties>
    And there should be <count> records of type Post

    Examples:
      | phrase                                                                              | count | properties                                    |
      | there is a record of type Post                                                      | 1     | {"title": "Post 1"}                           |
      | there's a record of type "post" with property {"title": "A"}                        | 1     | {"title": "A"}                                |
      | there is 1 record of type posts with trait featured                                 | 1     | {"pinned": true}                              |
      | there are 3 records of type Post with traits published and featured                 | 3     | {"pinned": true, "publishedOn": "2024-03-15"} |
      | there're 2 records of type Post with traits "published", "featured"                 | 2     | {"pinned": true, "publishedOn": "2024-03-15"} |
      | there are 2 records of type "Post" with traits "published and featured"             | 2     | {"pinned": true, "publishedOn": "2024-03-15"} |
      | there are 2 records of type Post with trait featured and properties {"tags": ["a"]} | 2     | {"pinned": true, "tags": ["a"]}               |
      | there is a record of type Post with properties {"title": "x with traits y and z"}   | 1     | {"title": "x with traits y and z"}            |

  Scenario: Traits run their afterCreate
    Given there is a record of type Post with traits published, featured, and with-comments
    Then there should be 2 records of type Comment with properties {"post": "@1"}

  Scenario: Properties in a block
    Given there are 2 records of type User with trait admin and the following properties:
      """
      { "name": "@twin" }
      """
    Then Mirage should hold these "users":
      """
      [
        { "id": "1", "name": "@twin", "isAdmin": true, "profileId": null, "postIds": null },
        { "id": "2", "name": "@twin", "isAdmin": true, "profileId": null, "postIds": null }
      ]
      """

  Scenario: A table of keys and values keeps its first row
    Given there is a record of type User with the following properties:
      | key    | value         |
      | Name   | "Frankie"     |
      | id     | @frankie      |
      | trait  | admin         |
      | handle | @frankie      |
      | Extra  | {"a": [1, 2]} |
      | age    |               |
    Then Mirage should hold these "users":
      """
      [{
        "id": "frankie", "name": "Frankie", "isAdmin": true, "handle": "@frankie",
        "Extra": { "a": [1, 2] }, "age": null, "profileId": null, "postIds": null
      }]
      """

  Scenario: A table with a record a row
    Given there are records of type User with the following properties:
      | Id | Name  | Traits | home_town |
      | 7  | "Ann" | admin  | "Cork"    |
      |    |       |        | 12        |
    Then Mirage should hold these "users":
      """
      [
        { "id": "7", "name": "Ann", "isAdmin": true, "home_town": "Cork", "profileId": null, "postIds": null },
        { "id": "8", "name": null, "isAdmin": false, "home_town": 12, "profileId": null, "postIds": null }
      ]
      """

  Scenario: A table without borders
    Given the following "bots" records:
      """
      id   | name
      @bob | "Bob"
      """
    Then Mirage should hold these "bots":
      """
      [{ "id": "bob", "name": "Bob" }]
      """

  Scenario: Types of several words, without a factory, and without a model
    Given Mirage has a BlogPost model, and only a factory for Category
    And there is a record of type BlogPost
    And there is a record of type blog-post
    And there is a record of type blog-posts
    And there is a record of type Categories
    Then there should be 3 records of type "blog posts"
    And record of type Category and id 1 should have attribute name with value "Misc"

  Scenario: Headings follow the attributes of Ember Data
    Given Mirage has a BlogPost model, and only a factory for Category
    And the store knows that a BlogPost has a "subTitle"
    And the following BlogPost records:
      | Sub title | Other |
      | "A"       | "B"   |
    Then Mirage should hold these "blogPosts":
      """
      [{ "id": "1", "subTitle": "A", "Other": "B" }]
      """

  Scenario: Bad phrases
    Given there is a record of type Post
    Then these steps fail:
      """
      Given there is a record of type Psot
      => Mirage has no type "Psot". Its types: Bot, Comment, Post, Profile, User.

      Given there is a record of type Post with trait title
      => Post has no trait "title". Its traits: published, featured, withComments.

      Given there is a record of type Bot with trait admin
      => Bot has no trait "admin". Its traits: none.

      Given there are 2 records of type Post with properties {"id": 5}
      => 2 records cannot all have the id "5". Leave it out, or use a table.

      Given there is a record of type Post with properties {"id": 1}
      => The id "1" is taken by another Post. Use a different id, or leave it out.

      Given there is a record of type Post with properties {"id": true}
      => An id must be a string or a number, not true.

      Given there is a record of type Post with properties {title: "A"}
      => This is not JSON: {title: "A"}

      Given there is a record of type Post with properties [1]
      => The properties must be a JSON object, not [1].
      """
    And there should be 1 record of type Post

  Scenario: Bad tables
    Then these steps fail:
      """
      Given the following Post records:
      | title |
      | "A"   |
      | "B    |
      => The cell in row 2, column "title" is not JSON: "B

      Given there is a record of type Post with the following properties:
      | key  | value |
      | tags | [1,   |
      => The cell in row 1 ("tags"), column "value" is not JSON: [1,

      Given there is a record of type Post with the following properties:
      | title  | "A"  |
      | pinned | true |
      => The table of one record needs the headings key and value, but has: title, "A". To create one record for each row, write "there are records".

      Given the following Post records:
      | title |
      => The table has no rows below its headings. Add at least one.

      Given the following Post records:
      | title | Title |
      | "A"   | "B"   |
      => "title" is given twice. Remove one of the two values.

      Given the following Post records:
      | title |     |
      | "A"   | "B" |
      => The cell in row 1, column "" has an empty heading or key. Write the name of its property there.

      Given the following Post records:
      | traits |
      | hot    |
      => Post has no trait "hot". Its traits: published, featured, withComments.
      """
