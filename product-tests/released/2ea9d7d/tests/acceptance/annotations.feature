Feature: Annotations

  @setupRenderingTest
  Scenario: A rendering test among acceptance tests
    When I render:
      """
      <p>Tea</p>
      """
    Then I should see "Tea"

  @setupTest
  Scenario: A unit test among them
    Then the scenario has an owner and no element

  @setupApplicationTest @url=/about @snapshot
  Scenario: An application test with snapshots
    When I remember the text of the heading as title
    Then variable title should be "About us"
    And the page should be accessible

  @url=/
  Scenario: Pausing
    Given somebody will resume the test
    Then pause
    And pause for 1 ms
    And debugger
    And I should see "Welcome"

  Scenario Outline: Not run: <annotation>
    Then there should be 9 Products

    @skip
    Examples:
      | annotation |
      | skip       |

    @ignore
    Examples:
      | annotation |
      | ignore     |

    @pending
    Examples:
      | annotation |
      | pending    |

    @todo
    Examples:
      | annotation |
      | todo       |

    @manual
    Examples:
      | annotation |
      | manual     |

  @bug=42 @url=/about
  Scenario: A known bug
    Then I should see "Contact"

  @fail @url=/about
  Scenario: A pass that was to fail
    Then I should see "About us"

  @fail @timeout=50
  Scenario: A time limit
    Given a step that never ends

  @screen=wide
  Scenario: An annotation of the app's own
    Then variable screen should be "wide"
    And variable lastStep should be "Then variable screen should be \"wide\": passed"

  @realistic=false @url=/
  Rule: Without realistic

    Scenario: A hidden text counts
      Then the Spinner should say "Loading"

    @realistic @fail
    Scenario: The nearest annotation wins
      Then the Spinner should say "Loading"

    @fail
    Scenario: The screen cannot be set
      Given the screen is 375 by 667 pixels
