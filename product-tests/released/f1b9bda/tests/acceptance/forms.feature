Feature: Forms

  Background:
    When I am at URL /order

  Scenario Outline: After <step>
    * <step>
    * <effect>

    Examples:
      | step                                                          | effect                                                          |
      | I click the Save-Button                                       | the Event should say "click"                                    |
      | I click on Save-Button                                        | the Save-Button should be focused                               |
      | I double click the Save-Button                                | the Event should say "dblclick"                                 |
      | I right-click on the Save-Button                              | the Event should say "contextmenu"                              |
      | I move the mouse pointer into the Save-Button                 | the Event should say "mouseenter"                               |
      | I move the mouse pointer out of the Save-Button               | the Event should say "mouseleave"                               |
      | I fill "Bea" into the Name-Field                              | the Name-Field should have value "Bea"                          |
      | I fill "say "hi"" into the Name-Field                         | the Name-Field should match /^say .hi.$/                        |
      | I fill "Large" into the Size-Field                            | the Size-Field should have value "l"                            |
      | I type "ie" into the Name-Field                               | the Name-Field should have value "Annie"                        |
      | I clear the Name-Field                                        | the Name-Field should have value ""                             |
      | I select option "Large" in the Size-Field                     | the Size-Field should NOT have value "s"                        |
      | I attach a file "a.txt" with content "Hi" to the Upload-Field | the Event should say "change a.txt"                             |
      | I press the "ctrl+Enter" key in the Key-Field                 | the Event should say "keyup Enter"                              |
      | I press down the "Escape" key in the Key-Field                | the Event should say "keydown Escape"                           |
      | I release the "a" key in the Key-Field                        | the Event should say "keyup a"                                  |
      | I focus into the Name-Field                                   | the Name-Field should be focused                                |
      | I focus out of the Name-Field                                 | the Name-Field should NOT be focused                            |
      | I select the checkbox Gift                                    | the checkbox Gift should be selected                            |
      | I select the radio button "Monthly" in the Plan-Field         | the radio button "Monthly" should be selected in the Plan-Field |
      | I select radio-button "Monthly" in Plan-Field                 | "Once" in the Plan-Field should NOT be selected                 |
      | I proceed to URL "/about"                                     | I should be at URL "/about"                                     |
      | I select item "Spain" in the dropdown Country                 | the dropdown Country should have "Spain" selected               |
      | I select the 3rd item in the dropdown Route                   | there should be 3 selected items in the dropdown Route          |
      | I deselect the selected item "Peru" in the dropdown Route     | there should be 1 selected item in the dropdown Route           |
      | I search for "Po" in the dropdown Country                     | there should be 1 item in the dropdown Country                  |
      | I open the dropdown Country                                   | I close the dropdown Country                                    |
      | I clear the dropdown Country                                  | there should be NO selected items in the dropdown Country       |
      | I select date "2030-01-20" in the date picker Day             | the Event should say "2030-01-20"                               |

  Scenario Outline: <step>
    * <step>

    Examples: Passing
      | step                                                               |
      | the Pay-Button should be disabled                                  |
      | the Save-Button should be enabled                                  |
      | the dropdown Country should NOT be disabled                        |
      | the 2nd item in the dropdown Country should say "Peru"             |
      | the item "Spain" in the dropdown Country should NOT be disabled    |
      | the 1st selected item in the dropdown Route should NOT be disabled |

    Examples: Failing
      | step                                                             |
      | I click the Pay-Button                                           |
      | I double click the Pay-Button                                    |
      | I right click the Pay-Button                                     |
      | I move the mouse pointer into the Avatar                         |
      | I move the mouse pointer out of the Avatar                       |
      | I fill "x" into the Order-Form                                   |
      | I type "x" into the Save-Button                                  |
      | I clear the Save-Button                                          |
      | I select option "Huge" in the Size-Field                         |
      | I attach a file "a.txt" with content "Hi" to the Name-Field      |
      | I press the "Entre" key in the Key-Field                         |
      | I press down the "hyper+a" key in the Key-Field                  |
      | I release the "a" key in the Pay-Button                          |
      | I focus into the Event                                           |
      | I focus out of the Event                                         |
      | I deselect the checkbox Gift                                     |
      | I select the radio button "Once" in the Plan-Field               |
      | the checkbox Gift should be selected                             |
      | the radio button "Monthly" should be selected in the Plan-Field  |
      | the radio button "Once" in the Plan-Field should NOT be selected |
      | the Name-Field should have value "Bea"                           |
      | the Name-Field should be focused                                 |
      | the Save-Button should be disabled                               |
      | I select item "Chad" in the dropdown Country                     |
      | I deselect the selected item "Chad" in the dropdown Route        |
      | I search for "Po" in the dropdown Route                          |
      | I open the dropdown Day                                          |
      | I close the dropdown Day                                         |
      | I clear the dropdown Day                                         |
      | I select date "2030-02-30" in the date picker Day                |
      | there should be 2 items in the dropdown Country                  |
      | there should be NO selected items in the dropdown Country        |
      | the dropdown Country should have "Spain" selected                |
      | the dropdown Country should be disabled                          |
      | the 2nd item in the dropdown Country should say "Spain"          |
      | the item "Spain" in the dropdown Country should be disabled      |
      | the 1st selected item in the dropdown Route should be disabled   |

  Scenario: Several lines
    When I fill the following text into the Note-Field:
      """
      Ring
      twice
      """
    Then the Note-Field should match /^Ring\ntwice$/
    When I fill the following text into the Save-Button:
      """
      Ring
      """

  Scenario: Several fields
    When I fill in the Order-Form with:
      | Name-Field | Bea   |
      | Size-Field | Large |
    Then the Name-Field should have value "Bea"
    When I fill in the Order-Form with:
      | Age-Field | 7 |
