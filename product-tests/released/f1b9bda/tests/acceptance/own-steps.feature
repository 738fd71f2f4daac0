Feature: The app's own steps

  Background:
    When I visit URL "/"

  Scenario Outline: <step>
    * <step>
    Then variable ran should be <ran>

    Examples:
      | step                                      | ran                                                      |
      | I click "Buy"                             | "click: Buy"                                             |
      | I click "the "Buy" button"                | "click: the \\"Buy\\" button"                            |
      | I visit "/about"                          | "loose visit: visit \\"/about\\""                        |
      | I am on "/about"                          | "gherkin"                                                |
      | I submit the form                         | "submitted"                                              |
      | I should see "Welcome"                    | "loose see: should see \\"Welcome\\""                    |
      | I should see "Tea" in the 1st Product     | "loose see: should see \\"Tea\\" in the 1st Product"     |
      | I should see the "Buy" button             | "loose see: should see the \\"Buy\\" button"             |
      | I should see 2 list items                 | "loose see: should see 2 list items"                     |
      | I should see at least 1 Product           | "loose see: should see at least 1 Product"               |
      | I should see the Product containing "Tea" | "loose see: should see the Product containing \\"Tea\\"" |
      | I should see `.primary`                   | "loose see: should see `.primary`"                       |
      | I fill in the Notice with "x"             | "fill in: the Notice: x"                                 |
      | I go back                                 | "go: back"                                               |
      | I check "Gift"                            | "define: check: \\"Gift\\""                              |
      | the Notice is highlighted                 | "element: the Notice"                                    |
      | the "Buy" button is highlighted           | "any words: the \\"Buy\\" button is"                     |
      | I hover "a "b""                           | "bare quotes: a \\"b\\""                                 |
      | I select "Tea" from 2                     | "number: Tea: 2"                                         |
      | the 1st Tab should link to "/terms"       | "loose link: the 1st Tab should link to \\"/terms\\""    |
      | I sign in as admin with a key             | "terms: admin: a key"                                    |
      | I press the "Tab" key                     | "key: Tab"                                               |
      | I drag the Notice to the Menu             | "drag: the Notice: the Menu"                             |

  Scenario: A ready-made step that is closer still wins
    Then I should see 2 Products
    And variable ran should NOT exist

  Scenario: A variable that stands for a number
    Given variable n is 2
    When I select "Tea" from ${n}
    Then variable ran should be "number: Tea: 2"

  @realistic=very
  Scenario: An annotation of the app's own
    Then variable realism should be "very"
    And there should be NO button
