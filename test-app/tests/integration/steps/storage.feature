Feature: Local and session storage

  Background:
    Given local storage is empty
    And session storage is empty

  Scenario: Keys
    Given local storage key "theme" is set to "dark"
    Then local storage key "theme" should exist
    And local storage should NOT be empty
    And session storage key "theme" should NOT exist
    And session storage should be empty
    And these steps fail:
      """
      Then local storage key "them" should exist
      => Expected local storage to have key "them", but it has "theme".

      Then local storage key "theme" should NOT exist
      => Expected local storage not to have key "theme", but it has "theme".

      Then local storage should be empty
      => Expected local storage to be empty, but it has "theme".

      Then session storage should NOT be empty
      => Expected session storage not to be empty, but it is empty.
      """

  Scenario: Removing
    Given session storage key "a" is set to ""
    And session storage key "b" is set to ""
    And session storage key "a" does not exist
    Then session storage key "a" should NOT exist
    And session storage key "b" should exist
    Given session storage is empty
    Then session storage should be empty

  Scenario: Text
    Given local storage key "theme" is set to "dark"
    And local storage key "draft" is set to the following value:
      """
      One
      Two
      """
    Then local storage value for "theme" should be equal to "dark"
    And local storage value for "theme" should NOT be equal to "light"
    And local storage value for "draft" should be equal to the following text:
      """
      One
      Two
      """
    And these steps fail:
      """
      Then local storage value for "theme" should be equal to "light"
      => Expected: "light"
      => Actual:   "dark"

      Then local storage value for "theme" should NOT be equal to the following value:
      dark
      => Expected the value for "theme" not to be "dark".
      """

  Scenario: A missing key
    Given strict mode is off
    Then local storage value for "x" should NOT be equal to "null"
    Given strict mode is on
    Then these steps fail:
      """
      Then local storage value for "x" should be equal to "null"
      => The local storage has no key "x": it is empty.

      Then local storage value for "x" should NOT be equal to "y"
      => Nothing to check: local storage has no key "x". If that is what you expect, write: Then local storage key "x" should NOT exist
      """

  Scenario: JSON
    Given local storage key "user" is set to "{"a": {"b": 1, "c": 2}}"
    And local storage key "theme" is set to "dark"
    Then local storage value for "user" should be deeply equal to the following JSON:
      """
      {"a": {"c": 2, "b": 1}}
      """
    And local storage value for "user" should be a superset of the following JSON:
      """
      {"a": {"b": 1}}
      """
    And local storage value for "user" should NOT be a subset of the following JSON:
      """
      {"a": {"b": 1}}
      """
    And local storage value for "user" should be a subset of the following JSON:
      """
      {"a": {"b": 1, "c": 2, "d": 3}}
      """
    And these steps fail:
      """
      Then local storage value for "user" should be a superset of the following JSON:
      {"a": {"b": 2}}
      => Expected the value for "user" to be a superset of {"a":{"b":2}}, but it is {"a":{"b":1,"c":2}}.

      Then local storage value for "user" should NOT be deeply equal to the following JSON:
      {"a": {"b": 1, "c": 2}}
      => Expected the value for "user" not to be {"a":{"b":1,"c":2}}.

      Then local storage value for "theme" should NOT be a subset of the following JSON:
      {}
      => Expected the value for "theme" to be JSON, but it is "dark".
      """

  Scenario: What a step changed is put back
    Given local storage key "kept" is set to "old"
    And these steps pass once the later ones are undone:
      """
      Then local storage value for "kept" should be equal to "old"
      Then local storage key "added" should NOT exist
      """
    And local storage key "kept" is set to "new"
    And local storage is empty
    And local storage key "added" is set to "new"
    Then local storage key "kept" should NOT exist
