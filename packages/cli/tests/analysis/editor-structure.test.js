// The requests about a whole file or app: outline, folding, formatting, references and tests.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, beforeEach, describe, test } from 'node:test';
import { startEditor } from './support/editor.js';
import { FEATURE, sampleApp, scenario, STEPS } from './support/sample-app.js';

const GHERKIN = 'tests/yadda/own.steps';
const POSTS = 'tests/acceptance/posts.feature';
const FILES = {
  [STEPS]: `import gherkin from './own.steps';
export default {
  ...gherkin,
  'Given the cat eats $integer fish'() {},
  'Given the cat is fed $integer fish': 'Given the cat eats $integer fish',
  'When I wait'() { return this.run('Given the cat eats 9 fish'); },
  'Then nobody uses this'() {},
};
`,
  [GHERKIN]: 'Scenario: When I serve $integer\n  Given the cat eats <integer> fish\n',
  [FEATURE]: scenario('Given the cat is fed 1 fish', 'When I serve 3', 'And I wait'),
  [POSTS]: `@blog
Feature: Posts
  Background:
    Given the cat eats 2 fish

  # About the rule
  Rule: Order
    Scenario: Twin
      When I wait
        """
        text
        """
    Scenario: Twin
      When I wait
    @slow
    Scenario Outline: By <key>
      When I wait
      Examples:
        | key  |
        | date |
        | name |
`,
};

const app = {};
const editor = await startEditor(Object.assign(app, sampleApp({})));
beforeEach(async () => {
  Object.assign(app, sampleApp(FILES));
  for (const path of Object.keys(FILES)) await editor.open(path);
});
after(() => editor.quit());

const about = (method, path, params) =>
  editor.request(`textDocument/${method}`, {
    textDocument: { uri: editor.uriOf(path) },
    ...params,
  });

test('the outline has the headers and rows, with their tags', async () => {
  const brief = ({ name, range: { start, end }, children }) => [
    `${name} ${start.line + 1}-${end.line + 1}`,
    ...children.flatMap(brief).map((line) => `  ${line}`),
  ];
  assert.deepEqual((await about('documentSymbol', POSTS)).flatMap(brief), [
    'Posts 1-21',
    '  Background 3-4',
    '  Order 7-21',
    '    Twin 8-12',
    '    Twin 13-14',
    '    By <key> 15-21',
    '      Examples 18-21',
    '        date 20-20',
    '        name 21-21',
  ]);
  assert.deepEqual((await about('documentSymbol', GHERKIN)).flatMap(brief), [
    'When I serve $integer 1-2',
  ]);
  assert.equal(await about('documentSymbol', STEPS), null);
});

test('headers fold, and steps with blocks', async () => {
  const folds = await about('foldingRange', POSTS);
  assert.equal(
    folds.map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`).join(' '),
    '2-21 3-4 7-21 8-12 9-12 13-14 16-21 18-21',
  );
});

test('formatting takes the unsaved text, and leaves scripts alone', async () => {
  const options = { insertSpaces: true, tabSize: 2 };
  await editor.replace(POSTS, '| date |', ' |date|');
  for (const edit of await about('formatting', POSTS, { options })) await editor.apply(POSTS, edit);
  assert.equal(editor.textOf(POSTS), FILES[POSTS]);
  assert.equal(await about('formatting', STEPS, { options }), null);
});

describe('references', () => {
  async function references(path, text, includeDeclaration = false) {
    const position = editor.rangeOf(path, text).start;
    const found = await about('references', path, { position, context: { includeDeclaration } });
    return found.map(({ uri, range }) => `${uri.split('/').at(-1)}:${range.start.line + 1}`).sort();
  }
  const EATERS = ['a.feature:3', 'own.steps:2', 'posts.feature:4', 'steps.js:6'];

  test('lead from a key to its steps: in features, through aliases, in .steps files and scripts', async () => {
    assert.deepEqual(await references(STEPS, "'Given the cat eats $"), EATERS);
    assert.deepEqual(await references(STEPS, "'Given the cat is fed"), ['a.feature:3']);
    assert.deepEqual(await references(GHERKIN, 'When I serve'), ['a.feature:4']);
  });

  test('lead from a step to the others', async () => {
    assert.deepEqual(
      await references(POSTS, 'Given the cat', true),
      [...EATERS, 'steps.js:4'].sort(),
    );
  });

  test('are none for an unused definition, or away from any', async () => {
    assert.deepEqual(await references(STEPS, 'Then nobody'), []);
    assert.deepEqual(await references(STEPS, 'import'), []);
  });
});

describe('the list of tests', () => {
  const list = (path) => editor.request('ember-yadda/tests', { uri: editor.uriOf(path) });
  const brief = ({ name, line, children = [] }) => [
    `${name}:${line}`,
    ...children.flatMap(brief).map((text) => `  ${text}`),
  ];

  test('names them as a run does', async () => {
    assert.deepEqual((await list(POSTS)).flatMap(brief), [
      'Posts:2',
      '  Order:7',
      '    Twin:8',
      '    Twin (2):13',
      '    By <key>:16',
      '      By date:20',
      '      By name:21',
    ]);
    assert.deepEqual(await list(GHERKIN), []);
  });

  test('follows the disk, and keeps a file that cannot be read', async () => {
    await editor.close(FEATURE);
    rmSync(join(app.root, FEATURE));
    app.write('tests/broken.feature', `${scenario('Given a')}"""`);
    const features = await list('package.json');
    assert.deepEqual(
      features.map(({ path }) => path),
      [POSTS, 'tests/broken.feature'],
    );
    assert.match(features[1].error, /never closed/);
  });
});
