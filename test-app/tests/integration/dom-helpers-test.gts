import {
  clickByLabel,
  doubleClickByLabel,
  fillInByLabel,
  findEditable,
  findInputForLabelWithText,
  findSelfOrChild,
  findSingleByLabel,
  mouseEnterByLabel,
  mouseLeaveByLabel,
  triggerByLabel,
  triggerKeyByLabel,
} from '@ember-yadda/core/dom-helpers';
import { render } from '@ember/test-helpers';
import { module, test } from 'qunit';
import { setupRenderingTest } from 'test-app/tests/helpers';

module('DOM helpers', function (hooks) {
  setupRenderingTest(hooks);

  hooks.beforeEach(async function () {
    await render(
      <template>
        <form data-test-form>
          <label data-test-field>Title <input id="title" class="w-1/2" /></label>
          <label data-test-field>Size <select id="size"><option>S</option></select></label>
          <label for="news">Send news</label>
          <input id="news" type="checkbox" />
          <label>Stray</label>
          <p data-test-editor><span id="editor" contenteditable="true"></span></p>
          <button type="button" data-test-save>Save</button>
        </form>
      </template>,
    );
  });

  test('actions send their events', async function (assert) {
    const save = findSingleByLabel('Save');
    for (const type of ['click', 'dblclick', 'mouseenter', 'mouseleave']) {
      save.addEventListener(type, () => assert.step(type));
    }
    save.addEventListener('drop', ({ detail }) => assert.step(`drop ${detail}`));
    save.addEventListener('keyup', ({ key, altKey }) => assert.step(`${key} ${altKey}`));

    await clickByLabel('Save');
    await doubleClickByLabel('Save');
    assert.verifySteps(['click', 'click', 'click', 'dblclick']);
    await mouseEnterByLabel('Save');
    await mouseLeaveByLabel('Save');
    await triggerByLabel('Save', 'drop', { detail: 7 });
    await triggerKeyByLabel('Save', 'keyup', 'Enter', { altKey: true });
    assert.verifySteps(['mouseenter', 'mouseleave', 'drop 7', 'Enter true']);
  });

  test('actions reject without exactly one match', async function (assert) {
    await assert.rejects(clickByLabel('Field'), /one element for "Field", but found 2/);
    await assert.rejects(fillInByLabel('Nothing', ''), /but found 0/);
  });

  test('fillInByLabel', async function (assert) {
    await fillInByLabel('the 1st Field', 'Final');
    assert.dom('#title').hasValue('Final');
  });

  test('findEditable', function (assert) {
    const editor = findSingleByLabel('Editor');
    assert.strictEqual(findEditable(editor).id, 'editor');
    assert.throws(() => findEditable(editor, false), /one editable element, but it contains 0/);
    assert.throws(() => findEditable(findSingleByLabel('Form')), /but it contains 3/);
  });

  test('findInputForLabelWithText', function (assert) {
    assert.strictEqual(findInputForLabelWithText('Send news').id, 'news');
    assert.strictEqual(findInputForLabelWithText('Size').id, 'size');
    assert.throws(() => findInputForLabelWithText('Size', findSingleByLabel('Editor')), /found 0/);
    assert.throws(() => findInputForLabelWithText('Stray'), /neither wraps an input/);
  });

  test('findSelfOrChild', function (assert) {
    const input = findSelfOrChild(findSingleByLabel('Form'), 'w-1/2');
    assert.strictEqual(input.id, 'title');
    assert.strictEqual(findSelfOrChild(input, 'w-1/2'), input);
    assert.throws(() => findSelfOrChild(input, 'wide'), /one element of class "wide"/);
  });
});
