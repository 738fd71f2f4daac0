Feature: The app's configuration

  Background:
    Given variable config is the configuration

  Scenario: A key set twice is put back
    Given these steps pass once the later ones are undone:
      """
      Then variable config at rootURL should be "/"
      Then variable config at APP.paging should NOT exist
      """
    And configuration property "rootURL" is set to "/a/"
    And configuration property "rootURL" is set to "/b/"
    And configuration property "APP.paging.size" is set to 10
    And configuration property "APP.paging.sort" is set to {"by": "date"}
    Then variable config at rootURL should be "/b/"
    And variable config at APP.paging should be {"size": 10, "sort": {"by": "date"}}

  Scenario: Paths that lead nowhere
    Then these steps fail:
      """
      Given configuration property "rootURL.x" is set to 1
      => Cannot set "rootURL.x": "rootURL" is a string, not an object.

      Given configuration property "APP..x" is set to 1
      => "APP..x" is not a path such as "posts[0].title".

      Given configuration property "__proto__.x" is set to 1
      => Cannot set "__proto__.x": "__proto__" is not allowed in a path.
      """
