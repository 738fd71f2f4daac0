Feature: Checking Mirage records

  Background:
    Given the following Post records:
      | title   | meta            |
      | "Draft" | {"tags": ["a"]} |
      | "Final" |                 |

  Scenario: An attribute
    Then record of type Post and id 1 should have attribute title with value "Draft"
    And record of type "post" and id "1" should have attribute "meta" with value {"tags": ["a"]}
    And the record of type Post and id @2 should have attribute Meta with value null
    And these steps fail:
      """
      Then record of type Post and id 1 should have attribute title with value "Final"
      => The Post with id "1" has another value for "title".
      => Expected: "Final"
      => Actual:   "Draft"

      Then record of type Post and id 1 should have attribute meta with value {}
      => The Post with id "1" has another value for "meta".

      Then record of type Post and id 1 should have attribute titel with value null
      => The Post with id "1" has no attribute "titel". Its attributes: authorId, body, category, commentIds, id, meta, pinned, publishedOn, reviewerIds, title.

      Then record of type Post and id 3 should have attribute title with value "Final"
      => There is no Post with id "3". The ids of Post: 1, 2.
      """

  Scenario: A count
    Then there should be 2 records of type Post
    And there should be 1 record of type "posts" with properties {"id": 1, "meta": {"tags": ["a"]}}
    And there should be NO records of type Comment
    And there should be no records of type Post with properties {"title": "Draft", "meta": null}
    And these steps fail:
      """
      Then there should be 1 record of type Post
      => Expected 1 record of type Post, but found 2.

      Then there should be NO records of type Post
      => Expected no records of type Post, but found 2.

      Then there should be 2 records of type Post with properties {"title": "Final"}
      => Expected 2 records of type Post with these properties, but found 1.
      => The records: {"id":"1","title":"Draft"}, {"id":"2","title":"Final"}.

      Then there should be NO records of type Psot
      => Mirage has no type "Psot". Its types: Bot, Comment, Post, Profile, User.
      """

  Scenario: A count of none says when it had nothing to compare
    Then the step "there should be NO records of type Post with properties {\"titel\": 1}" remarks: no Post has an attribute "titel"
    Given strict mode is on
    Then these steps fail:
      """
      Then there should be NO records of type Post with properties {"titel": 1}
      => This check could not have failed: no Post has an attribute "titel".
      """

  Scenario: Creating no records cannot pose as a check
    Then these steps fail:
      """
      And there are NO records of type Post
      => Expected no records of type Post, but found 2.

      Given there are NO records of type Post
      => Undefined step.
      """

  Scenario: A part of a nested object counts
    Given there is a record of type Bot with properties {"settings": {"a": 1, "b": [{"c": 2, "d": 3}]}}
    Then there should be 1 record of type Bot with properties {"settings": {"b": [{"c": 2}]}}
    And there should be NO records of type Bot with properties {"settings": {}}
    And the step "Then there should be NO records of type Bot with properties {\"settings\": {\"a\": 1}}" fails
