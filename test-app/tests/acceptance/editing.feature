Feature: Editing a post

  Background:
    Given I am editing a post titled "Lentil soup"

  Scenario Outline: Filing it under <category>
    When I select item "<category>" in the dropdown Category-Select
    And I click the Save-Button
    Then the Category of the Post should say "<category>"

    Examples:
      | category |
      | Recipes  |
      | Travel   |

  Scenario: Choosing the day to publish on
    When I select date "2028-02-29" in the date picker Date-Picker
    And I click the Save-Button
    Then the Date of the Post should say "2028-02-29"
    And record of type Post and id 1 should have attribute publishedOn with value "2028-02-29"

  Scenario: Saving sends the changes once
    When I fill "Soak the lentils overnight." into the Body-Field
    And I click the Save-Button
    Then the API should have received 1 PATCH call to "/posts/1" with JSON including:
      """
      { "body": "Soak the lentils overnight." }
      """

  Scenario: A post needs a title
    When I clear the Title-Field
    And I click the Save-Button
    Then the Error-Message should say "A post needs a title."
    And the API should have received NO PATCH calls to "/posts/1"

  Scenario: Nothing is lost when the server fails
    Given there is a 500 error for the API PATCH call to "/posts/1"
    When I fill "Red lentil soup" into the Title-Field
    And I click the Save-Button
    Then the Error-Message should say "The post was not saved. The server answered 500."
    And the Title of the Post should say "Lentil soup"
    But the Title-Field should have value "Red lentil soup"
