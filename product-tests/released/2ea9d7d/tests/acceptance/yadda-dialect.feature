Feature: Yadda's dialect, with the app's placeholder characters

  @url = /
  Scenario: The «nth» product
    then I should see "«name»" in the «nth» list item
    and I should NOT see "[name]"

  Where:
    nth | name
    1st | Tea
    2nd | Mug
