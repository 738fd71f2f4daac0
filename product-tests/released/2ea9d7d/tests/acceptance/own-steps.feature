Feature: The app's own steps

  Scenario: They keep what they matched
    When I click the "About" link
    Then variable ran should be "link: About"
    When I click "Buy" twice
    Then variable ran should be "repeat: \"Buy\": twice"
    When I tap the "Buy" button
    Then variable ran should be "tap: the \"Buy\" button"
    When I press "Enter"
    Then variable ran should be "press: Enter"
    When I enter "Tea in bed" in the Note in the form
    Then variable ran should be "enter: Tea in bed: the Note in the form"
    When I upload "a.txt" to `#file`
    Then variable ran should be "upload: a.txt: `#file`"
    When I reload the page
    Then variable ran should be "loose reload: reload the page"
    When I wait for 2 seconds
    Then variable ran should be "wait: for 2"
    When 5 minutes pass
    Then variable ran should be "time: 5"
    When the user clicks the Save-Button
    Then variable ran should be "third person: clicks the Save-Button"
    When I click "Buy" and then click "Pay"
    Then variable ran should be "two actions: click \"Buy\": click \"Pay\""
    When within the dialog, I click "Yes"
    Then variable ran should be "within: the dialog: I click \"Yes\""
    When I click "Edit" next to "Tea"
    Then variable ran should be "next to: \"Edit\": \"Tea\""
    Given I am signed in as admin
    Then variable ran should be "role: admin"
    Given the basket is worth 3 EUR
    Then variable ran should be "price: 300"
    And I see the "Buy" button
    And variable ran should be "loose see: the \"Buy\" button"
    And I don't see the Product containing "Tea"
    And variable ran should be "contraction: the Product containing \"Tea\""
    And the Notice is visible
    And variable ran should be "is: the Notice: visible"
    And the "Name" field should be empty
    And variable ran should be "state: the \"Name\" field: empty"
    And the Notice should contain "Sun"
    And variable ran should be "contain: the Notice: Sun"
    And "Tea" should come before "Mug"
    And variable ran should be "order: \"Tea\": \"Mug\""
    And the URL should be "/about"
    And variable ran should be "loose URL: be \"/about\""
    And I should see "Tea" eventually
    And variable ran should be "define: I should see \"Tea\""

  Scenario: They come before a phrase of the second edition
    When I hover over the Notice
    Then variable ran should be "loose hover: over the Notice"
    And the Notice should be accessible
    And variable ran should be "own audit: the Notice"

  Scenario: A replacement and an alias
    When I go back
    Then variable ran should be "replaced: back"
    When I browse to "/about"
    Then I should see "About us"

  Scenario: The editions of a package
    When I visit "/about"
    Then I should see "About us"
    And variable ran should NOT exist
    When I swipe the 1st Product left
    Then variable ran should be "second edition: the 1st Product: left"

  Scenario: Ready-made steps keep theirs
    Given I am on "/"
    When I click the "About" link in the Menu
    Then I should see "About us"
    And variable ran should NOT exist
