Feature: Checks of the page

  Background:
    When I visit URL "/?page=2"

  Scenario Outline: <step>
    * <step>

    Examples: Passing
      | step                                                                              |
      | I should be at URL "/?page=2"                                                     |
      | I should still be on URL /?page=2                                                 |
      | current URL's pathname should be "/"                                              |
      | the current URL should have query param "page" with value "2"                     |
      | current URL should NOT have query param "sort"                                    |
      | there should be the Spinner                                                       |
      | there should be no Error                                                          |
      | I should see 2 Products                                                           |
      | I should see the Notice                                                           |
      | I should see NO Spinner                                                           |
      | the Notice should be visible                                                      |
      | 2 Products should be visible                                                      |
      | the Spinner should NOT be visible                                                 |
      | the Notice should have text "Closed on Sundays"                                   |
      | the Notice should not be "Open"                                                   |
      | the Spinner should say "Loading"                                                  |
      | the Poem should have the following text with collapsed whitespace: "Tea, please." |
      | the Notice should contain text "on Sun"                                           |
      | the Notice should match /^closed/i                                                |
      | the Notice should NOT have text matching /open/                                   |
      | the page title should NOT be "Blogs"                                              |
      | the Notice should have HTML class "notice"                                        |
      | the Spinner should have HTML attr "hidden"                                        |
      | the Notice should NOT have attribute `hidden`                                     |
      | the 1st Tab should have HTML attr href with value "/terms"                        |
      | the 1st Tab should have attribute "href" with value matching /ms$/                |
      | the Notice should have CSS property "color" with value "red"                      |
      | I wait for the Notice                                                             |
      | I wait for the Spinner to disappear                                               |
      | I scroll to the Primary-Button                                                    |
      | the app settles                                                                   |
      | pause for 1 ms                                                                    |
      | debugger                                                                          |

    Examples: Failing
      | step                                                                             |
      | I visit URL "/nowhere"                                                           |
      | I should be at URL "/"                                                           |
      | current URL's pathname should be /order                                          |
      | current URL should have query param "page" with value "3"                        |
      | there should be 3 Products                                                       |
      | there should be NO Spinner                                                       |
      | I should see the Spinner                                                         |
      | I should see NO Products                                                         |
      | the Notice should NOT be visible                                                 |
      | the Error should NOT be visible                                                  |
      | the Notice should say "Closed"                                                   |
      | the Poem should have the following text with collapsed whitespace: "Tea,please." |
      | the Notice should NOT contain text "Sun"                                         |
      | the Notice should match /^closed/                                                |
      | the page title should be "Blog"                                                  |
      | the Notice should have HTML class "note"                                         |
      | the Error should NOT have HTML class "note"                                      |
      | the Notice should have HTML attr "hidden"                                        |
      | the 1st Tab should have HTML attr href with value "/"                            |
      | the Notice should have CSS property "color" with value "blue"                    |
      | I scroll to the Footer                                                           |

  Scenario: Several lines
    Then the Poem should have the following text:
      """
      Tea,
      please.
      """
    And the Poem should have the following text:
      """
      Tea.
      """

  Scenario: A table
    Then the Products should be:
      | Name | Category |
      | Tea  | Drinks   |
      | Mug  | Crockery |
    And the Products should be:
      | Name |
      | Tea  |

  Scenario: Pausing
    Given somebody will resume the test
    Then pause

  @timeout=300
  Scenario: Waiting in vain
    When I wait for the Spinner

  @timeout=300
  Scenario: Waiting in vain for an end
    When I wait for the Notice to disappear
