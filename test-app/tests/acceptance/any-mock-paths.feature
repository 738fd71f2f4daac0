# Runs against Mirage here, and against MSW 2 and 3 in product-tests.
Feature: A written path stands for itself

  Scenario Outline: A call to <called> is <count> to "<written>"
    Given the API answers any call below /api
    When I send a GET request to "/api<called>"
    Then the API should have received <count> GET calls to "<written>"

    Examples:
      | written                 | called                   | count |
      | /Posts(1)               | /Posts(1)                | 1     |
      | /Posts(1)               | /Posts1                  | 0     |
      | /Posts(:id)             | /Posts(1)                | 1     |
      | /tags/café              | /tags/caf%C3%A9          | 1     |
      | /tags/caf%C3%A9         | /tags/café               | 1     |
      | /tags/c++               | /tags/c++                | 1     |
      | /tags/c++               | /tags/cc                 | 0     |
      | /tags/a b               | /tags/a%20b              | 1     |
      | /tags/a/b               | /tags/a%2Fb              | 0     |
      | /files/a.txt            | /files/abtxt             | 0     |
      | /jobs/7:cancel          | /jobs/7:cancel           | 1     |
      | /jobs/7:cancel          | /jobs/7:delete           | 0     |
      | /groups/:id:add-members | /groups/3:add-members    | 1     |
      | /groups/:id:add-members | /groups/3:remove-members | 0     |
      | /posts                  | /admin/posts             | 0     |
      | /teas                   | /admin/teas              | 0     |
      | /teas/*rest             | /teas/green/1            | 1     |
      | /teas/:id               | /teas/green/1            | 0     |
      | /teas?kind=green        | /teas/?a=1&kind=green    | 1     |
      | /packages/chart.js      | /packages/chart.js       | 1     |

  Scenario: An answer lies over just its own path
    Given the API answers any call below /api
    And there is a 500 error for the API GET call to "/jobs/7:cancel"
    When I send a GET request to "/api/jobs/7:delete"
    Then variable response at status should be 200
    When I send a GET request to "/api/jobs/7:cancel"
    Then variable response at status should be 500
