Feature: Signing in

  Background:
    When I visit URL "/login"

  Scenario: The blog shows who is signed in
    When I fill "Editor" into the Name-Field
    And I click the Submit-Button
    Then the User-Name should say "Editor"
    And I should be at URL "/"

  Scenario: A name is needed
    When I click the Submit-Button
    Then the Error-Message should say "Tell us your name."
    And there should be NO User-Name

  Scenario: Signing out
    When I fill "Editor" into the Name-Field
    And I click the Submit-Button
    And I click the Sign-Out-Button
    Then there should be NO User-Name
    And I should see the Sign-In-Link
