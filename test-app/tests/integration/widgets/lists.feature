@withoutMirage
Feature: Lists

  Background:
    Given the page shows:
      """
      <ul aria-label="Basket" style="display: flex; flex-direction: column-reverse">
        <li>Sencha <ul><li>Tin</li></ul></li><li>Assam</li>
      </ul>
      <table><thead><tr><th>Tea</th></tr></thead>
        <tbody><tr><td>1 cup</td></tr><tr><td>11 cups</td></tr><tr hidden><td>1 cup</td></tr></tbody>
        <tfoot><tr><td>1 cup free</td></tr></tfoot></table>
      """

  @realistic
  Scenario: Counting
    Then the "Basket" list should have 2 items
    And the table should have 2 rows
    And the table should have at least 1 row
    And the table should NOT have 3 rows
    And I should see "1 cup" twice
    And I should NOT see "Tin" 2 times in the "Basket" list
    And these steps fail:
      """
      Then the table should have 3 rows
      => Expected "the table" to have 3 rows, but it has 2 rows.

      Then the "Basket" list should NOT have 2 items
      => Expected the "Basket" list not to have 2 items, but it has 2 items.

      Then the table should have NO items
      => Expected the "Tea 1 cup 11 cups 1 cup free" table to be or contain exactly one list.

      Then I should see "1 cup" 3 times
      => Expected the page to show "1 cup" 3 times, but it shows it 2 times.

      Then I should NOT see "Assam" once
      => Expected the page not to show "Assam" 1 time.
      """

  @realistic
  Scenario: The order is that of the screen
    Then the "Basket" list should have the items:
      | Assam      |
      | Sencha Tin |
    And the "Basket" list should NOT have the items:
      | Oolong |
    And "Assam" should come before "Tin"
    And the table should NOT come before "Assam"
    And these steps fail:
      """
      Then the "Basket" list should have the items:
      | Assam |
      => Expected the "Basket" list to have the items "Assam", but it has "Assam", "Sencha Tin".

      Then the "Basket" list should NOT have the items:
      | Assam |
      => Expected the "Basket" list not to have any of the items "Assam", but it has "Assam", "Sencha Tin".

      Then "Assam" should come after "Tin"
      => Expected "Assam" to come after "Tin".

      Then "Assam" should NOT come before "Tin"
      => Expected "Assam" not to come before "Tin".

      Then the "Basket" list should NOT come after "Tin"
      => The two elements are the same, or one contains the other, so neither comes first. Name two separate elements.
      """

  @realistic
  Scenario: Scrolling to an end
    Given the page shows:
      """
      <div data-test-log style="height: 40px; overflow: auto" onscroll="this.title = this.scrollTop"><p style="height: 140px; margin: 0">Log</p></div>
      <div data-test-locked style="height: 40px; overflow: hidden"><p style="height: 140px">Locked</p></div>
      <p style="height: 300vh">Tall</p><p data-test-end>End</p>
      """
    And the page runs:
      """
      const end = document.querySelector('[data-test-end]');
      const note = () => (end.title = end.getBoundingClientRect().top < innerHeight);
      addEventListener('scroll', note, { capture: true, signal });
      """
    When I scroll to the bottom of the Log
    Then the Log should have attribute "title" with value "100"
    When I scroll to the very top of the Log
    Then the Log should have attribute "title" with value "0"
    When I scroll to the bottom
    Then the End should have attribute "title" with value "true"
    When I scroll to the top of the page
    Then the End should have attribute "title" with value "false"
    And the step "When I scroll to the bottom of the Locked" fails
