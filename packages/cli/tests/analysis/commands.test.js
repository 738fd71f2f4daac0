import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { filesIn } from '../../../../product-tests/support/doc-examples.mjs';
import { SEVERITIES } from '../../src/analysis/finding.ts';
import { FEATURE, sampleApp, scenario, STEPS } from './support/sample-app.js';

const app = sampleApp({
  [STEPS]: `import steps from '@ember-yadda/steps';
export default {
  ...steps,
  /**
   * Feeds the cat.
   * @example Given Tom has eaten 2 fish
   */
  'Given $name has eaten $integer fish( today)?'() {},
  'Given a (b)'() {},
  'Given a (.)'() {},
};`,
  [FEATURE]: scenario('Given Tom has eaten 2 fish'),
  'tests/acceptance/warns.feature': scenario('Then there should be NO Typo'),
  'tests/unit/fails.feature': scenario('When I \x07dance'),
  'docs/elsewhere.feature': scenario('Given x'),
});

describe('check', () => {
  test('an error exits 1, and is printed with its place and no control character', () => {
    const { status, stdout } = app.run('check');
    assert.equal(status, 1);
    assert.match(
      stdout,
      /^tests\/unit\/fails\.feature:3:5: error: Undefined step\. \[undefined-step\]\n {4}When I \uFFFDdance$/m,
    );
    assert.match(stdout, /\nChecked 3 features: 1 error, 4 warnings, 0 notes\.\n$/);
  });

  test('paths narrow it, and warnings exit 1 only with --strict', () => {
    const runs = [
      ['tests/acceptance'],
      ['tests/acceptance', '--strict'],
      [FEATURE, '--strict'],
      [STEPS, '--strict'],
    ];
    assert.deepEqual(
      runs.map((args) => app.run('check', ...args).status),
      [0, 1, 0, 1],
    );
  });

  test('--json', () => {
    const message = 'No template has data-test-typo, and Typo is not a mapped label.';
    assert.deepEqual(JSON.parse(app.run('check', '--json', 'tests/acceptance').stdout), [
      {
        file: 'tests/acceptance/warns.feature',
        line: 3,
        column: 29,
        severity: 'warning',
        rule: 'unknown-label',
        message,
      },
    ]);
  });

  test("a broken definition fails a feature's check, as it would fail its run", () => {
    const broken = sampleApp({
      [STEPS]: "export default { 'Given x'() {}, 'Given y': 'z' };",
      [FEATURE]: scenario('Given x'),
    });
    assert.match(
      broken.run('check', FEATURE).stdout,
      /^tests\/yadda\/steps\.js:1:34: error: The step "Given y" is broken/,
    );
  });

  test('nothing to check is never a pass', () => {
    const cases = [
      [app.run('check', 'tests/nope'), /There is no file or folder tests\/nope/],
      [app.run('check', 'docs'), /docs has no feature under tests\//],
      [sampleApp({}).run('check'), /There is no feature under/],
      [
        sampleApp({ 'package.json': '{ "ember-yadda": { "stirct": true } }', [FEATURE]: '' }).run(
          'check',
        ),
        /stirct/,
      ],
    ];
    for (const [{ status, stderr }, message] of cases) {
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
  });
});

describe('steps', () => {
  const DEFINITION = 'Given <name> has eaten <number> fish [today]\n  Feeds the cat.\n';

  test("lists the app's steps and the packages'", () => {
    const { stdout } = app.run('steps');
    assert.ok(stdout.includes(DEFINITION));
    assert.match(
      stdout,
      /^When I click .*\n.*\n {2}Example: When I click[^]*? {2}Defined: .*pointer\.js:\d+:\d+$/m,
    );
  });

  test('searches keys, descriptions and examples', () => {
    assert.equal(
      app.run('steps', 'CAT', 'tom').stdout,
      `${DEFINITION}  Example: Given Tom has eaten 2 fish\n  Defined: tests/yadda/steps.js:8:3\n\n1 step.\n`,
    );
  });

  test('shows the winner of a whole step, and its arguments', () => {
    const { status, stdout } = app.run('steps', 'And Old Tom has eaten 3 fish');
    assert.equal(status, 0);
    assert.ok(stdout.startsWith(DEFINITION));
    assert.ok(
      stdout.endsWith('  $name:    Old Tom\n  $integer: 3\n  Group 3:  (left out)\n'),
      stdout,
    );
  });

  test('exits 1 for no match, an undefined step and an ambiguous one', () => {
    const answers = ['zebra', 'Given a zebra crosses', 'Given a b'].map((query) =>
      app.run('steps', query),
    );
    assert.deepEqual(
      answers.map(({ status, stdout }) => [status, stdout.split(/[.\n]/)[0]]),
      [
        [1, 'No step has "zebra"'],
        [1, 'Undefined step'],
        [1, 'Ambiguous step'],
      ],
    );
  });

  test('says when the list may be incomplete', () => {
    const { stderr } = sampleApp({ [STEPS]: 'export default { ...window.steps };' }).run('steps');
    assert.match(stderr, /^tests\/yadda\/steps\.js:1:\d+: note: .* Some steps may be missing/);
  });
});

test("the docs' examples give what the docs say", () => {
  const files = filesIn('docs/reference/checking.md');
  const feature = 'tests/acceptance/drafts.feature';
  const blog = sampleApp({
    ...files,
    [STEPS]:
      "import steps from '@ember-yadda/steps'; import clock from './steps/clock'; export default { ...steps, ...clock };",
    'app/post.hbs': '<h1 data-test-title>',
  });
  const page = readFileSync(
    new URL('../../../../docs/reference/checking.md', import.meta.url),
    'utf8',
  );
  assert.equal(blog.run('check', feature).stdout, /```text\n([^]*?)```/.exec(page)[1]);
  assert.match(
    blog.run('steps', 'Given the day is 2030-01-31').stdout,
    /Sets the clock\.\n {2}Example: Given the day/,
  );
  assert.deepEqual(
    [...page.matchAll(/^\| `([\w-]+)` +\| (\w+)/gm)].map(([, ...row]) => row),
    Object.entries(SEVERITIES),
  );
});
