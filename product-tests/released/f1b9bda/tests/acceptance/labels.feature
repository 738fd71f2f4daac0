Feature: Labels

  Background:
    When I visit URL "/"

  Scenario Outline: <step>
    * <step>

    Examples: Passing
      | step                                              |
      | there should be 2 Menu-Items                      |
      | there should be 2 MenuItem                        |
      | there should be 2 menu-item                       |
      | there should be 2 Menu Items                      |
      | there should be a Menu                            |
      | there should be 2 Categories                      |
      | the Settings should say "Settings"                |
      | the Name of the 2nd Product should say "Mug"      |
      | Name in first Product should say "Tea"            |
      | a Name inside the second Product should say "Mug" |
      | the Name under the 1st Product should say "Tea"   |
      | the Name on the 1st Product should say "Tea"      |
      | the Name from the 1st Product should say "Tea"    |
      | an Active+Menu-Item should say "Help"             |
      | Tab(Terms of use) should say "Terms"              |
      | the Tab(Help (new)) in the Menu should say "Help" |
      | Кнопка should say "Чай"                           |
      | the Heading should say "Welcome"                  |
      | the Primary-Button should say "Buy"               |
      | the dialog should say "Not a dialog"              |
      | there should be NO button                         |
      | there should be NO links                          |
      | there should be NO 3rd Product                    |

    Examples: Failing
      | step                                  |
      | there should be a button              |
      | there should be 2 links               |
      | the 3rd Product should say "Tea"      |
      | the Name of the Menu should say "Tea" |
      | Active+Product should say "Tea"       |
      | Tab(Terms) should say "Terms"         |
      | the Name should say "Tea"             |
      | there should be NO .primary           |
      | there should be NO 0th Product        |
