import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addLink } from '../../../src/node/install/testem-edit.ts';

const LINK = "require('@ember-yadda/core/testem').browserLink";
const edit = (code, path = 'testem.js') =>
  addLink({ exists: (name) => name === path, read: () => code })[0];

test('the link joins the middleware, or begins it', () => {
  for (const [before, after] of [
    ['', `, middleware: [${LINK}]`],
    [', middleware: []', `, middleware: [${LINK}]`],
    [', middleware: [own]', `, middleware: [own, ${LINK}]`],
  ]) {
    const { contents } = edit(`module.exports = { test_page: 'a'${before} };`);
    assert.equal(contents, `module.exports = { test_page: 'a'${after} };`);
    assert.equal(edit(contents), undefined);
  }
});

test('a module imports it', () => {
  assert.equal(
    edit("export default { test_page: 'a' };", 'testem.mjs').contents,
    "import { browserLink } from '@ember-yadda/core/testem';\nexport default { test_page: 'a', middleware: [browserLink] };",
  );
});

test('a config that cannot be edited safely gets an instruction', () => {
  for (const code of [
    "{ test_page: 'a', middleware }",
    "{ ...base, test_page: 'a' }",
    'make()',
    '{ oops',
  ])
    assert.match(edit(`module.exports = ${code};`).instruction, /add this to testem\.js/);
});
