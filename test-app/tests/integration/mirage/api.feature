Feature: Mirage's API

  Background:
    Given there are 2 records of type Post

  Scenario: An error for one verb and path, under the namespace
    Given there is a 500 error for the API GET call to "/posts/1"
    When I send a GET request to "/api/posts/1"
    Then variable response at status should be 500
    When I send a GET request to "/api/posts/2"
    Then variable response at status should be 200
    When I send a DELETE request to "/api/posts/1"
    Then variable response at status should be 204

  Scenario Outline: An error for <path>
    Given there is a 404 error for the API "get" call to <path>
    When I send a GET request to "/api/posts/2?lang=de&page=1"
    Then variable response at status should be <status>

    Examples:
      | path               | status |
      | posts/2            | 404    |
      | "/posts/:id"       | 404    |
      | "/*rest"           | 404    |
      | "/api/posts/2"     | 404    |
      | "/posts/2?lang=de" | 404    |
      | "/posts/2?lang=fr" | 200    |

  Scenario: A canned response
    Given the API GET call to "/posts" responds with:
      """
      [{ "title": "Canned" }]
      """
    And the API POST call to "/no/route/yet" responds with status 202 with:
      """
      Later
      """
    When I send a GET request to "/api/posts"
    Then variable response at status should be 200
    And variable response at body should be [{"title": "Canned"}]
    When I send a POST request to "/api/no/route/yet"
    Then variable response at status should be 202
    And variable response at body should be "Later"

  Scenario: A URL prefix, and several namespaces
    Given Mirage has /v1/old, and then the namespace "/v2/" at "/backend"
    And there is a 500 error for the API GET call to "/new"
    And there is a 501 error for the API GET call to "/v1/old"
    When I send a GET request to "/backend/v2/new"
    Then variable response at status should be 500
    When I send a GET request to "/backend/v1/old"
    Then variable response at status should be 501
    And the API should have received 1 GET call to "/new"

  Scenario: Counting calls
    When I send a GET request to "/api/posts/1?lang=de"
    And I send a GET request to "/api/posts/2"
    Then the API should have received 1 GET call to "/posts/1"
    And the API should have received 2 "GET" calls to /posts/:id
    And the API should have received 1 GET call to "/posts/:id?lang=de"
    And the API should have received NO GET calls to "/posts"
    And the API should have received no DELETE calls to "/posts/1"
    And these steps fail:
      """
      Then the API should have received 1 POST call to "/posts"
      => Expected 1 POST call to /api/posts, but found 0.
      => The API received: GET /api/posts/1?lang=de, GET /api/posts/2.

      Then the API should have received NO GET calls to "/api/posts/2"
      => Expected no GET calls to /api/posts/2, but found 1.
      """

  Scenario: A count of none says when there is no such route
    Then the step "the API should have received NO GET calls to /psots" remarks: Mirage has no route for GET /api/psots
    Given strict mode is on
    Then these steps fail:
      """
      Then the API should have received NO GET calls to "/psots"
      => This check could not have failed: Mirage has no route for GET /api/psots.
      """

  Scenario: A call that no route answers still counts
    Then these steps fail:
      """
      When I send a PUT request to "/api/posts/1"
      => When I send a PUT request to "/api/posts/1"
      """
    And the API should have received 1 PUT call to "/posts/1"

  Scenario: Counting calls by their JSON
    When I send a POST request to "/api/posts" with JSON:
      """
      {"title":"New","meta":{"tags":["a","b"],"n":1}}
      """
    Then the API should have received 1 POST call to "/posts" with JSON including:
      """
      { "meta": { "tags": ["b"] } }
      """
    And the API should have received NO POST calls to "/posts" with JSON including:
      """
      { "title": "Old" }
      """
    And these steps fail:
      """
      Then the API should have received 1 POST call to "/posts" with JSON including:
      { "meta": { "n": "1" } }
      => Expected 1 POST call to /api/posts with this JSON, but found 0.
      => The API received: POST /api/posts {"title":"New","meta":{"tags":["a","b"],"n":1}}.

      Then the API should have received 1 POST call to "/posts" with JSON including:
      { "meta": { "tags": [] } }
      => Expected 1 POST call to /api/posts with this JSON, but found 0.

      Then the API should have received 1 POST call to "/posts" with JSON including:
      { "title": {} }
      => Expected 1 POST call to /api/posts with this JSON, but found 0.

      Then the API should have received 1 POST call to "/posts" with JSON including:
      { "missing": null }
      => Expected 1 POST call to /api/posts with this JSON, but found 0.

      Then the API should have received NO POST calls to "/posts" with JSON including:
      { "title": "New" }
      => Expected no POST calls to /api/posts with this JSON, but found 1.
      """

  Scenario: A server that the steps could not watch, but that tracks requests
    Given Mirage comes from another copy of miragejs, with trackRequests true
    When I send a GET request to "/ping"
    Then the API should have received 1 GET call to "/ping"

  Scenario: A server that keeps no requests has not received none
    Given Mirage comes from another copy of miragejs, with trackRequests false
    Then these steps fail:
      """
      Then the API should have received NO GET calls to "/ping"
      => This Mirage server keeps no requests: it was started before the steps were loaded, or by another copy of miragejs. Add `trackRequests: true` to its options.
      """

  Scenario: Bad input
    Then these steps fail:
      """
      Given there is a 500 error for the API FETCH call to "/posts"
      => Mirage has no verb "FETCH". Its verbs: GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS.

      Given there is a 200 error for the API GET call to "/posts"
      => The status of an error must be from 400 to 599, not 200.

      Given the API GET call to "/posts" responds with status 42 with:
      {}
      => The status of a response must be from 200 to 599, not 42.

      Given the API GET call to "/posts" responds with:
      { title: 1 }
      => The response begins like JSON, but is not JSON: { title: 1 }
      """
    Given Mirage has no Pretender
    Then these steps fail:
      """
      Given there is a 500 error for the API GET call to "/posts"
      => The API steps need Mirage's default interceptor, Pretender, but this server has another.
      """

  Scenario: Calls in other words
    Given GET "/settings" responds with:
      """
      {"theme": "dark"}
      """
    And DELETE "/api/posts/1" fails with status 400 and body:
      """
      {"error": "In use"}
      """
    When I send a GET request to "/api/settings"
    Then variable response at body.theme should be "dark"
    When I send a DELETE request to "/api/posts/1"
    Then variable response at status should be 400
    And variable response at body.error should be "In use"
    And a GET request should have been made to "/api/settings"
    And "/api/settings" should have been requested once
    And the API should have received at least 1 DELETE call to "/posts/:id"
    And the API should have received NO calls to "/posts/2"
    And there should be 2 posts in the database
    And there should be no comment records
    Then these steps fail:
      """
      Then the API should have received at least 2 GET calls to "/settings"
      => Definition: Then the API should have received [at least] <count> [<word>] call[s] to <path>

      Then the API should have received NO calls to "/posts/1"
      => Definition: Then the API should have received [at least] <count> [<word>] call[s] to <path>

      Then a POST request should have been made to "/api/settings"
      => Read as:    Then the API should have received at least 1 POST call to "/api/settings"

      Then "/api/settings" should have been requested twice
      => Read as:    Then the API should have received 2 calls to "/api/settings"

      Then there should be 0 posts in the database
      => Read as:    Then there should be 0 records of type posts

      Then there should be no post records
      => Expected no records of type Post, but found 2.
      """

  Scenario: A network error's event has its request for a target
    Given the API GET call to "/posts" fails with a network error
    Then a failed XMLHttpRequest to "/api/posts" is the target of its events
