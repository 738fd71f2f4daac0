Feature: The screen and the clock

  Scenario: All of them set
    Given the screen is 375 by 667 pixels
    And the colour scheme is dark
    And the time zone is "Pacific/Chatham"
    And the time is "2001-01-31T13:45"
    And I am on "/about"
    When the browser is asked
    Then I should see "Call us"
    And I should see "Good night"
    And variable browser should include {"size": [375, 667], "zone": "Pacific/Chatham"}
    And variable browser at now should start with "2001-01-31T00:0"
    Given the color scheme is light
    And the time is "2002-06-01T09:00Z"
    When the browser is asked
    Then I should NOT see "Good night"
    And variable browser at now should start with "2002-06-01T09:0"

  Scenario: All of them put back
    Given I am on "/about"
    When the browser is asked
    Then I should NOT see "Call us"
    And variable browser at zone should NOT be "Pacific/Chatham"
    And variable browser at now should NOT start with "200"

  @fail
  Scenario Outline: <step>
    * <step>

    Examples:
      | step                            |
      | the time zone is "Mars/Olympus" |
      | the time is "2030-02-30T09:00"  |
