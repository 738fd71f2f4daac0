Feature: Yadda's dialect

  @url = /
  Scenario: The [nth] product
    then the Name of the [nth] Product should say "[name]"
    And the Poem should have the following text:
    ---
    Tea,
    please.

  Where:
    nth | name
    1st | Tea
    2nd | Pot
