Feature: Posts

  Scenario: Renaming a post
    Given there is a record of type Post with properties {"title": "Draft"}
    When I visit URL "/posts/1"
    And I fill "Final" into the Title-Field of the Post-Form
    And I click the Save-Button
    Then the Title of the 1st Post should say "Final"

  Scenario: A new blog has nothing to read
    When I visit URL "/posts"
    Then there should be NO Posts
    And the Empty-Message should say "Nothing has been posted yet."

  Scenario: The list tells who wrote each post, and when
    Given there is a record of type User with properties {"id": "editor", "name": "The editor"}
    And the following Post records:
      | Title       | Author  | Published on |
      | "Hello"     | @editor | "2024-03-15" |
      | "Half done" |         |              |
    When I visit URL "/posts"
    Then the Posts should be:
      | Title     | Author     | Date        |
      | Hello     | The editor | 2024-03-15  |
      | Half done | Anonymous  | Unpublished |

  Scenario: A featured post comes first
    Given the following Post records:
      | title         | traits   |
      | "Lentil soup" |          |
      | "House rules" | featured |
    When I visit URL "/posts"
    Then the posts should be listed in this order:
      """
      House rules
      Lentil soup
      """

  Scenario: Opening a post from the list
    Given there are 3 records of type Post
    When I visit URL "/posts"
    And I click the Title of the 2nd Post
    Then I should be at URL "/posts/2"
    And the page title should be "Post 2 | Blog"

  Scenario: People and bots both comment
    Given there is a record of type Post
    And there is a record of type User with properties {"id": "reader", "name": "A reader"}
    And there is a record of type Bot with properties {"id": "checker", "name": "Link checker"}
    And the following Comment records:
      | post | author        | text               |
      | @1   | @reader       | "Well said."       |
      | @1   | @checker(Bot) | "No broken links." |
    When I visit URL "/posts/1"
    Then the Comments should be:
      | Commenter    | Text             |
      | A reader     | Well said.       |
      | Link checker | No broken links. |
