Feature: Seeding Mirage

  Scenario: A post with an author and two reviewers
    Given there is a record of type Bot with properties {"id": "linter"}
    And the following User records:
      | id    | name   | traits |
      | @mike | "Mike" | admin  |
      | @bob  | "Bob"  |        |
    And there is a record of type Post with the following properties:
      | key       | value              |
      | title     | "Draft"            |
      | author    | @mike              |
      | reviewers | @bob, @linter(Bot) |
    Then record of type User and id mike should have attribute posts with value "@1"
    And there should be 1 record of type Post with properties {"author": "@mike"}
