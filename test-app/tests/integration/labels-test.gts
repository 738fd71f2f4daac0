import { clearLabels, selectorFromLabel, setLabel } from '@ember-yadda/core';
import { findAllByLabel, findByLabel, findSingleByLabel } from '@ember-yadda/core/dom-helpers';
import { render } from '@ember/test-helpers';
import { module, test } from 'qunit';
import { setupRenderingTest } from 'test-app/tests/helpers';

const ids = (label: string) =>
  findAllByLabel(label)
    .map(({ id }) => id)
    .join(' ');

function failureOf(label: string) {
  try {
    return [`found ${findSingleByLabel(label).id}`];
  } catch (error) {
    return (error as Error).message.split('\n').map((line) => line.trim());
  }
}

module('Labels', function (hooks) {
  setupRenderingTest(hooks);
  hooks.afterEach(clearLabels);

  hooks.beforeEach(async function () {
    await render(
      <template>
        <h1 id="top" data-test-status data-test-user-data data-test-кнопка>Blog</h1>
        <div id="p1" data-test-post data-test-settings>
          <h2 id="t1" data-test-title data-test-setting>One</h2>
          <div id="p2" data-test-post data-test-active>
            <b id="t2" class="primary" data-test-title data-test-category>Two</b>
          </div>
        </div>
        <div id="p3" data-test-post>
          <b id="t3" data-test-title data-test-tab='Terms of "use" \'>Three</b>
        </div>
      </template>,
    );
  });

  test('nested matches come once each, in page order', function (assert) {
    assert.strictEqual(ids('Titles of Posts'), 't1 t2 t3');
    assert.strictEqual(ids('Post in Post'), 'p2');
  });

  test('an ordinal counts the matches so far', function (assert) {
    assert.strictEqual(ids('the 3rd Title of Posts'), 't3');
    assert.strictEqual(ids('second Title of the first Post'), 't2');
    assert.strictEqual(
      findByLabel('Title of 2nd Post')[2],
      '[data-test-post]:eq(1) [data-test-title]',
    );
  });

  test('the name as written comes before its singular', function (assert) {
    assert.strictEqual(ids('Settings'), 'p1');
    assert.strictEqual(ids('Settings in Post'), 't1');
    assert.strictEqual(ids('Settings+Title'), 't1');
    assert.strictEqual(ids('Status+User-Data'), 'top');
    assert.strictEqual(ids('Categories'), 't2');
    assert.strictEqual(selectorFromLabel('Active+Posts'), '[data-test-active][data-test-post]');
  });

  test('values and other scripts', function (assert) {
    assert.strictEqual(ids('Tab(Terms of "use" \\) in Post'), 't3');
    assert.strictEqual(ids('Tab("], [id="t1)'), '');
    assert.strictEqual(ids('Кнопка'), 'top');
  });

  test('the labels file is in force, and the search starts at the test root', function (assert) {
    assert.strictEqual(ids('Headings'), 'top t1');
    assert.strictEqual(ids('2nd heading'), 't1');
    assert.strictEqual(ids('Heading in Post'), 't1');
    assert.strictEqual(ids('Title+PRIMARY-BUTTON'), 't2');
  });

  test('roles, names and texts work in a test that is no feature', async function (assert) {
    await render(
      <template>
        <ul><li id="a">Tea <button type="button" id="b">Add</button></li><li id="c">Mug</li></ul>
      </template>,
    );
    assert.strictEqual(ids('"Add" in the list item containing "Tea"'), 'b');
    assert.strictEqual(ids('list items'), 'a c');
    assert.strictEqual(
      selectorFromLabel('the 2nd "Add" button in `ul`'),
      'ul :role(button):name("Add"):eq(1)',
    );
  });

  test('a mapped selector must be CSS', function (assert) {
    setLabel('Broken', 'p >');
    assert.throws(() => ids('Title+Broken'), /is mapped to "p >", which is not valid CSS/);
  });

  test('an empty match names the segment, and the nearest names', function (assert) {
    assert.deepEqual(failureOf('the Titel of the 1st Post'), [
      'Expected one element for "the Titel of the 1st Post", but found 0.',
      'Label:      the Titel of the 1st Post',
      'Selector:   [data-test-post]:eq(0) [data-test-titel]   (0 elements)',
      'Not found:  "the Titel" inside "the 1st Post"',
      'Nearest:    data-test-title, data-test-status, data-test-active',
      'Try:        the Title of the 1st Post',
      'the Active of the 1st Post',
      'Page:       "One" heading',
    ]);
    const hint = (label: string) =>
      failureOf(label).findLast((line) => /^(?:Not found|Nearest)/.test(line))!;
    assert.strictEqual(hint('Title of 4th Post'), 'Not found:  "4th Post": there are only 3');
    assert.strictEqual(hint('Tab(Terms)'), 'Nearest:    data-test-tab="Terms of \\"use\\" \\\\"');
    assert.strictEqual(
      hint('Status in Post'),
      'Not found:  "Status" inside "Post": it is on the page, but elsewhere',
    );
    assert.true(hint('Primary-Buton').startsWith('Nearest:    Primary-Button, '));
  });
});
