@withoutMirage
Feature: Whole forms, and files

  Scenario: Fields of any kind
    Given a page of widgets
    And the page shows:
      """
      <label>Name <input></label> <label>Size <select><option value="s">Small<option value="l">Large</select></label>
      <label><input type="checkbox" onchange="later.hidden = false"> Gift</label> <label><input type="checkbox" checked> News</label>
      <label id="later" hidden>Greeting <textarea></textarea></label>
      <fieldset><legend>Plan</legend><label><input type="radio" name="p" checked> Monthly</label><label><input type="radio" name="p"> Yearly</label></fieldset>
      <label>Notes <input type="file" onchange="this.after(files[0].name)"></label> <input data-test-day-field type="date">
      """
    When I fill in the following:
      | Name       | Ann               |
      | Size       | Large             |
      | Gift       | yes               |
      | News       | no                |
      | Greeting   | Enjoy             |
      | Plan       | Yearly            |
      | Notes      | uploads/notes.txt |
      | Day-Field  | 2030-01-31        |
      | Cup        | Large             |
      | Vessel     | Pot               |
      | Strength   | 70                |
      | Night mode | on                |
    Then "Name" should contain "An"
    And "Name" should NOT contain "Bob"
    And "Size" should contain "Large"
    And "Gift" should be checked
    And "News" should NOT be checked
    And "Greeting" should have value "Enjoy"
    And "Yearly" should be selected in the "Plan" group
    And the "Plan" group should contain "Monthly"
    And I should see "notes.txt"
    And the Day-Field should have value "2030-01-31"
    And "Cup" should have value "Large"
    And "Strength" should have value "70"
    And "Night mode" should be on
    And these steps fail:
      """
      When I fill in the following:
      | Gift | maybe |
      => "maybe" does not say whether to check the "Gift" field. Write yes or no.

      When I fill in the following:
      | Nmae | Ann |
      => Expected one element for the "Nmae" field, but found 0.

      Then "Name" should contain "Name"
      => Expected the value of "Name" to contain "Name", but it is "Ann".

      Then "Name" should NOT contain "Ann"
      => Expected the value of "Name" not to contain "Ann", but it is "Ann".
      """

  Scenario: A file from tests/fixtures, through a button
    Given the page shows:
      """
      <input type="file" hidden onchange="files[0].arrayBuffer().then((data) => this.after(`${files[0].name} ${files[0].type} ${new Uint8Array(data)[0]} ${data.byteLength}`))">
      <button onclick="previousElementSibling.click()">Portrait</button>
      """
    When I attach the file "uploads/dot.png" to "Portrait"
    Then I should see "dot.png image/png 137 69" within 3 seconds

  Scenario: Downloads
    Given the page shows:
      """
      <button>Export</button> <a href="data:text/plain;base64,VMOpIQ==" download="note.txt">Note</a>
      """
    And the page runs:
      """
      document.querySelector('#ember-testing button').onclick = () => {
        const href = URL.createObjectURL(new Blob(['Sencha,12']));
        Object.assign(document.createElement('a'), { href, download: 'teas.csv' }).click();
        URL.revokeObjectURL(href);
      };
      """
    Then a file "teas.csv" should NOT have been downloaded
    When I click "Export"
    And I click "Note"
    Then a file "teas.csv" should have been downloaded containing "Sencha,12"
    And a file "note.txt" should have been downloaded containing "Té!"
    And a file "teas.csv" should NOT have been downloaded containing "Assam"
    And these steps fail:
      """
      Then a file "tea.csv" should have been downloaded
      => Expected a file "tea.csv" to have been downloaded, but the downloads are: "teas.csv", "note.txt".

      Then a file "teas.csv" should NOT have been downloaded containing "Sencha"
      => Expected a file "teas.csv" not to have been downloaded containing "Sencha", but it begins with "Sencha,12".
      """
