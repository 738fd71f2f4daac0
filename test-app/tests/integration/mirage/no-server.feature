@withoutMirage
Feature: Mirage steps without a server

  Scenario: The steps say how to start one
    Given the page shows:
      """
      <p id="server">An element with this id is window.server, too.</p>
      """
    Then these steps fail:
      """
      Given there is a record of type Post
      => There is no Mirage server, either as this.server or as window.server.
      => Call setupMirage(hooks) in tests/yadda/annotations.js.

      Then the API should have received NO GET calls to "/posts"
      => There is no Mirage server, either as this.server or as window.server.
      """
