// What `check` and `steps` say of a suite that they cannot see through.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { summaryOf } from './support/findings.js';
import { BIN, FEATURE, READY_MADE, sampleApp, scenario, STEPS } from './support/sample-app.js';

const OWN = 'tests/acceptance/steps/a-steps.js';
const ANNOTATIONS = 'tests/helpers/yadda-annotations.js';
const looping = (loop) => ({
  [FEATURE]: scenario('Given a', 'Given b', 'Given c'),
  [OWN]: `import { yadda } from 'ember-cli-yadda';
    const modules = [(library) => library.given('a', () => {}), (library) => library.given('b', () => {})];
    export default function () {
      const library = yadda.localisation.default.library();
      ${loop}
      return library;
    }`,
});

for (const loop of [
  'for (let i = 0; i < modules.length; i++) modules[i](library);',
  'for (var at = 0; at < modules.length; at += 1) { const add = modules[at]; add(library); }',
]) {
  test(`follows ${loop}`, () =>
    assert.deepEqual(summaryOf(looping(loop)), ['undefined-step a.feature:5']));
}

for (const loop of [
  'for (let i = 1; i < modules.length; i++) modules[i](library);',
  'for (let i = 0; i < modules.length; i++) { modules[i](library); i++; }',
]) {
  test(`gives up on ${loop}`, () =>
    assert.deepEqual(summaryOf(looping(loop)), [
      'unverified-step a.feature:3',
      'not-analysed a-steps.js:5',
    ]));
}

const HIDDEN = {
  [ANNOTATIONS]:
    'export const runScenario = () => (scenario, _f, yadda, _a, steps) => steps.default({ library });',
  'tests/acceptance/steps/steps.js':
    'export default ({ library }) => library.given("a", () => {});',
  ...Object.fromEntries(
    ['a', 'b', 'c'].flatMap((name) => [
      [`tests/acceptance/${name}.feature`, scenario('Given zebras')],
      [
        `tests/acceptance/steps/${name}-steps.js`,
        "import steps from './steps'; export default (given) => steps(given);",
      ],
    ]),
  ),
};

test('check counts the features that it could not check, and fails if that is all', () => {
  const none = sampleApp(HIDDEN).run('check');
  assert.equal(none.status, 2);
  assert.match(
    none.stdout,
    /Checked 0 of 3 features: .* No step of the other 3 could be checked\.\n$/,
  );
  const some = sampleApp({
    ...HIDDEN,
    [STEPS]: READY_MADE,
    'tests/unit/d.feature': scenario('Then pause'),
  }).run('check');
  assert.equal(some.status, 0);
  assert.match(some.stdout, /Checked 1 of 4 features/);
});

test('steps says that it cannot tell, and each note once', () => {
  const asked = sampleApp({ ...HIDDEN, [STEPS]: READY_MADE }).run('steps', 'Given zebras');
  assert.deepEqual([asked.status, /Undefined/.test(asked.stdout)], [2, false]);
  assert.match(asked.stdout, /Cannot tell whether a step fits "Given zebras"/);
  const { stdout, stderr } = sampleApp(HIDDEN).run('steps');
  assert.match(stdout, /^No step can be listed/);
  const notes = stderr.trim().split('\n');
  assert.deepEqual(notes, [...new Set(notes)]);
});

test("a runner's own library may define a step", () => {
  const runner =
    'export const runScenario = () => (s, f, yadda, a, steps) => yadda.Yadda([steps.default(), extra]);';
  const found = summaryOf({ ...looping("library.given('a', () => {});"), [ANNOTATIONS]: runner });
  assert.deepEqual(found, [
    'unverified-step a.feature:4',
    'unverified-step a.feature:5',
    'not-analysed yadda-annotations.js:1',
  ]);
});

test('the command refuses a core of another version', () => {
  const app = sampleApp({
    'cli/node_modules/@ember-yadda/core/package.json': '{ "version": "9.9.9" }',
  });
  for (const path of ['bin', 'dist', 'package.json'])
    cpSync(join(BIN, '../..', path), join(app.root, 'cli', path), { recursive: true });
  const { status, stderr } = spawnSync(
    process.execPath,
    [join(app.root, 'cli/bin/ember-yadda.js'), 'check'],
    { encoding: 'utf8' },
  );
  assert.equal(status, 2);
  assert.match(stderr, /but @ember-yadda\/core is 9\.9\.9/);
});

test('features behind a symlink are checked', () => {
  const app = sampleApp({ [STEPS]: READY_MADE, 'shared/a.feature': scenario('Given x') });
  mkdirSync(join(app.root, 'tests/acceptance'));
  symlinkSync('../../shared', join(app.root, 'tests/acceptance/linked'));
  assert.match(app.run('check').stdout, /^tests\/acceptance\/linked\/a\.feature:3:5: error/);
});
