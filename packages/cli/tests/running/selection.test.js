import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { settingsFrom } from '../../src/drive/test-settings.ts';
import { featuresToLoad } from '../../src/select/find-features.ts';
import { selectScenarios } from '../../src/select/select-scenarios.ts';
import { saved, tempApp } from './temp-app.js';

const A = 'tests/acceptance/a.feature';
const SOURCE = `@all
Feature: A
  Background:
    Given a

  @quick
  Scenario: First
    Given b

  Rule: R
    Background:
      Given c

    Scenario: Third
      Given d

    Scenario Outline: Row <n>
      Given <n>

      Examples:
        | n |
        | 1 |
        | 2 |

      @quick
      Examples:
        | n |
        | 3 |
`;
const ROWS = ['Row 1', 'Row 2', 'Row 3'];
const ALL = ['First', 'Third', ...ROWS];
const many = (name, count) =>
  `Feature: ${name}\n${Array.from({ length: count }, (_, at) => `Scenario: ${name}${at}\nGiven x\n`).join('')}`;

async function select(app, operands, flags = {}) {
  process.chdir(app.root);
  const { criteria } = await settingsFrom(operands, flags);
  return selectScenarios(app.root, featuresToLoad(app.root), criteria);
}
const titlesOf = ({ cases }) => cases.map(({ scenario }) => scenario.title);
const titles = async (...args) => titlesOf(await select(...args));

const app = tempApp({ [A]: SOURCE, 'tests/unit/b.feature': many('B', 1) });

test('a line selects what it belongs to', async () => {
  for (const [lines, expected] of [
    [[1, 2, 4], ALL],
    [[6, 7, 8], ['First']],
    [[10, 12], ALL.slice(1)],
    [[14, 15], ['Third']],
    [[17, 18], ROWS],
    [[20, 21], ROWS.slice(0, 2)],
    [[23], ['Row 2']],
    [[25, 28], ['Row 3']],
    [['7:22'], ['First', 'Row 1']],
  ]) {
    for (const line of lines)
      assert.deepEqual(await titles(app, [`${A}:${line}`]), expected, `${line}`);
  }
});

test('paths add up, and the flags narrow them', async () => {
  assert.deepEqual(await titles(app, ['tests/unit/', `./${A}:7`, `${A}:8`]), ['First', 'B0']);
  assert.deepEqual(await titles(app, ['.'], { tags: '@all and @QUICK' }), ['First', 'Row 3']);
  assert.deepEqual(await titles(app, [], { name: 'ROW', tags: 'not @quick' }), ROWS.slice(0, 2));
  assert.deepEqual(await titles(app, [], { name: 'R.w' }), []);
});

test('--failed follows a scenario that has moved, and takes the feature of one that is gone', async () => {
  const mended = tempApp({
    [A]: `\n\n\n${SOURCE}`,
    '.ember-yadda/failed.json': saved('failed.json'),
  });
  assert.deepEqual(await titles(mended, [], { failed: true }), ['Third']);
  mended.write(A, SOURCE.replace('Third', 'Second'));
  assert.equal((await titles(mended, [], { failed: true })).length, ALL.length);
});

test('a seed gives one order, which keeps features together', async () => {
  const orders = new Set();
  for (let seed = 0; seed < 20; seed++) {
    const order = await titles(app, [], { order: `random:${seed}` });
    assert.deepEqual(await titles(app, [], { order: `random:${seed}` }), order);
    assert.deepEqual(order.toSorted(), [...ALL, 'B0'].sort());
    assert.ok([order[0], order.at(-1)].includes('B0'));
    orders.add(order.join());
  }
  assert.ok(orders.size > 10);
});

test('shards hold each scenario once, in even shares, whatever their order', async () => {
  const sizes = [60, 1, 7, 7, 3, 20, 2];
  const large = tempApp({
    ...Object.fromEntries(sizes.map((size, at) => [`tests/${at}.feature`, many(`F${at}-`, size)])),
    'tests/unreadable.feature': 'Feature: U\n@dangling',
  });
  const all = await titles(large, []);
  for (const total of [1, 2, 3, 7]) {
    const shards = [];
    for (let index = 1; index <= total; index++)
      shards.push(await select(large, [], { shard: `${index}/${total}`, order: 'random' }));
    assert.deepEqual(shards.flatMap(titlesOf).sort(), all.toSorted());
    assert.equal(shards.flatMap(({ unreadable }) => unreadable).length, 1);
    for (const { cases } of shards) assert.ok(cases.length <= (1.15 * all.length) / total);
  }
});

test('@only narrows a selection, except in CI', async (t) => {
  const { CI = '' } = process.env;
  t.after(() => (process.env.CI = CI));
  const only = tempApp({ [A]: SOURCE.replace('@quick', '@only') });
  process.env.CI = '';
  const selection = await select(only, []);
  assert.deepEqual([titlesOf(selection), titlesOf(selection.leftOut)], [['First'], ALL.slice(1)]);
  assert.deepEqual(await titles(only, [`${A}:14`]), ['Third']);
  process.env.CI = 'true';
  assert.deepEqual(await titles(only, []), ALL);
});

test('a feature that the glob leaves out on purpose is not expected', () => {
  const page = (...globs) =>
    `<script type="module">${globs.map((glob) => `import.meta.glob(${glob});`).join('')}</script>`;
  const without = `['./**/*.feature', '!./unit/**']`;
  const drafts = tempApp({
    [A]: SOURCE,
    'tests/unit/b.feature': '',
    'tests/index.html': page(without),
  });
  assert.deepEqual(featuresToLoad(drafts.root), [A]);
  drafts.write('tests/index.html', page(without, `'./unit/*'`));
  assert.equal(featuresToLoad(drafts.root).length, 2);
});

describe('wrong usage is refused', () => {
  for (const [operands, flags, message] of [
    [['tests/acceptance/aa.feature'], {}, `The nearest feature is ${A}.`],
    [['package.json'], {}, 'There is no feature at package.json.'],
    [['tests:3'], {}, 'tests is a folder'],
    [[`${A}:29`], {}, 'has no line 29. Its last line is 28.'],
    [[], { tags: '@a and' }, '--tags: '],
    [[], { tags: ' ' }, '--tags is empty.'],
    [[], { failed: true }, 'needs an earlier run'],
    [[], { retry: '-1' }, '--retry needs a whole number from 0 up'],
    [[], { parallel: '0' }, '--parallel needs a whole number from 1 up'],
    [[], { shard: '3/2' }, '--shard needs I/N'],
    [
      [],
      { shard: '7/7' },
      'Shard 7/7 is empty, because the number of selected scenarios is only 6.',
    ],
    [[], { order: 'reverse' }, '--order takes random'],
    [[], { watch: true, shard: '1/2' }, '--watch cannot be combined with --shard.'],
    [[], { dist: 'nowhere' }, '--dist needs a test build'],
    [[], { format: ['htm'] }, 'The nearest is "html".'],
    [[], { format: ['usage', 'junit'] }, 'Two reports would go to standard output.'],
    [[], { format: ['usage:a', 'junit:./a'] }, 'Two reports would go to'],
    [[], { format: [`html:${A}`] }, 'would overwrite a feature'],
  ]) {
    test(message, () =>
      assert.rejects(
        select(app, operands, flags),
        (error) => error.name === 'UsageError' && error.message.includes(message),
      ),
    );
  }

  test('with exit 2, as is an empty selection', () => {
    app.expect(['test', '--tags', '@none'], 2, 'No scenario matches the selection.');
    app.expect(['test'], 2, 'testem is not installed');
    const passed = tempApp({ [A]: SOURCE, '.ember-yadda/failed.json': '{"failures":[]}' });
    passed.expect(['test', '--failed'], 2, 'Nothing failed in the last run');
    passed.write('.ember-yadda/failed.json', '{"failures"');
    passed.expect(['test', '--failed'], 2, 'is damaged');
  });
});
