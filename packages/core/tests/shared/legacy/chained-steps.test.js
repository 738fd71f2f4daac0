import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as fc from 'fast-check';
import yadda from '../../../src/browser/-private/yadda.ts';
import { composeSteps, defineSteps, setupDictionary } from '../../../src/browser/index.ts';
import { runMacro } from '../../../src/shared/legacy/run-macro.ts';
import {
  assertFails,
  assertPasses,
  runFeature,
  runSteps,
  throwing,
} from '../../support/run-feature.js';

const { Dictionary, EventBus, converters, localisation } = yadda;
const library = (dictionary) => localisation.English.library(dictionary);
const given = (step) => ({ steps: () => library().given('a', step) });

describe('a chained step fails with its place', () => {
  for (const [name, step, text] of [
    ['by a throw', throwing('Thrown'), 'Thrown'],
    ['by a rejection', () => Promise.reject(new Error('Rejected')), 'Rejected'],
    ['by a rejection with no reason', () => Promise.reject(), 'gave no reason'],
    ['by a bare thenable', () => ({ then: (_, fail) => void fail?.(new Error('Bare')) }), 'Bare'],
    ['through next', (next) => setTimeout(() => next(new Error('Passed on'))), 'Passed on'],
    ['by returning "pending"', () => 'pending', 'returned "pending"'],
    ['by resolving to "pending"', async () => 'pending', 'returned "pending"'],
    ['by "pending" in place of next', (next) => next && 'pending', 'returned "pending"'],
    ['when it never calls next', (next) => void next, 'Not finished after 50 ms'],
  ]) {
    test(name, async () => {
      const result = await runSteps('Given a', { ...given(step), tags: '@timeout=50' });
      assertFails(result, 'a.feature:4', text, 'Definition: Given a');
    });
  }
});

test('"skipped" skips the scenario', async () => {
  for (const step of [() => 'skipped', async () => 'skipped']) {
    const steps = () => library().given('a', step).then('b', throwing('Reached'));
    const { status, skipReason } = await runSteps('Given a\nThen b', { steps });
    assert.deepEqual([status, skipReason], ['skipped', 'returned "skipped"']);
  }
});

test('next with nothing for an error passes', async () => {
  for (const error of [undefined, null, false])
    assertPasses(
      await runSteps(
        'Given a',
        given((next) => next(error)),
      ),
    );
});

test('an error that follows next is not lost', async (t) => {
  const later = t.mock.method(globalThis, 'queueMicrotask', () => {});
  const step = (next) => [next(), throwing('Late')()];
  await runMacro(library().given('a', step).find_compatible_macros('Given a')[0], 'Given a', {});
  assert.throws(later.mock.calls[0].arguments[0], /Late/);
});

test('each scenario gets a new library, and each step a new `this` with the same ctx', async () => {
  const seen = [];
  let made = 0;
  function step() {
    seen.push([made, this.step, this.own, (this.ctx.count = (this.ctx.count ?? 0) + 1), this.mine]);
    this.own = true;
  }
  const steps = () => (made++, library().define('a', step, { mine: 1 }));
  const source = 'Feature: F\nScenario: 1\nGiven a\nAnd a\n---\nb\n---\nScenario: 2\nwhen a';
  await runFeature(source, { steps });
  assert.deepEqual(seen, [
    [1, 'Given a', undefined, 1, 1],
    [1, 'And a\nb', undefined, 2, 1],
    [2, 'when a', undefined, 1, 1],
  ]);
});

test('`*` and this.run() reach chained steps', async () => {
  let runs = 0;
  const steps = () =>
    library()
      .when('inner', () => void runs++)
      .given('outer', function () {
        return this.run('inner');
      });
  assertPasses(await runSteps('* inner\nGiven outer', { steps }));
  assert.equal(runs, 2);
});

test('a factory that returns no library is named', async () => {
  assertFails(await runSteps('Given a', { steps: () => {} }), 'tests/yadda/steps.js must return');
});

test('an undefined step gets the nearest steps, and a snippet that matches it', async () => {
  for (const step of ['Then I pay "$fee" (1+1)/', 'Then I pay:\n"""\nx\n"""', 'And I pay']) {
    const steps = () => library().then('I pay back $amount', () => {});
    const result = await runSteps(step, { steps });
    assertFails(result, 'Undefined step', 'Then I pay back <amount>');
    const snippet = result.message.split('chain this to the library:')[1];
    const pasted = () => new Function('library', `return library${snippet}`)(steps());
    assertFails(await runSteps(step, { steps: pasted }), 'This step is not written yet.');
  }
});

test('steps are ranked as Yadda ranks them', async () => {
  const words = (...choices) =>
    fc.array(fc.constantFrom(...choices), { minLength: 1, maxLength: 2 }).map((w) => w.join(' '));
  const patterns = fc.uniqueArray(words('a', 'bb', '$x', '(a|bb)'), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(
    fc.array(patterns, { minLength: 1, maxLength: 3 }),
    fc.array(words('a', 'bb'), { minLength: 1, maxLength: 3 }),
    async (libraries, texts) => {
      const lines = texts.map((text) => `Given ${text}`);
      const factoryFor = (ran) => () =>
        libraries.map((all, at) =>
          all.reduce((made, one) => made.given(one, () => void ran.push([at, one])), library()),
        );
      const [ours, theirs] = [[], []];
      const { status } = await runSteps(lines.join('\n'), { steps: factoryFor(ours) });
      try {
        yadda.createInstance(factoryFor(theirs)()).run(lines, {}, () => {});
      } catch {
        return assert.equal(status, 'failed');
      }
      assert.deepEqual([status, ours], ['passed', theirs]);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test('the event bus tells of chained and hash steps', async () => {
  const heard = [];
  let listening = true;
  EventBus.instance().on(/./, ({ name, data }) => {
    if (listening) heard.push(`${name} ${data.scenario ?? data.args ?? data.step ?? ''}`.trim());
  });
  const steps = composeSteps(() => library().given('$x', () => {}), { 'Then $integer'() {} });
  await runSteps('Given a\nThen 2', { steps });
  listening = false;
  assert.deepEqual(heard, [
    '__ON_DEFINE__',
    '__ON_DEFINE__',
    '__ON_SCENARIO__ Given a,Then 2',
    '__ON_STEP__ Given a',
    '__ON_EXECUTE__ a',
    '__ON_STEP__ Then 2',
    '__ON_EXECUTE__ 2',
  ]);
});

describe('composeSteps with a factory', () => {
  test("gives hash steps the terms of each scenario's dictionary", async () => {
    const seen = [];
    let made = 0;
    const factory = () => {
      const scenario = ++made;
      return library(
        new Dictionary()
          .define('size', /(\d+)x(\d+)/, [converters.integer, converters.integer])
          .define('lines', /(a b)/, (text, next) => next(null, [text, scenario]))
          .define('colour', '(red|blue)')
          .define('paint', '$colour paint'),
      );
    };
    const steps = composeSteps(factory, { 'Given $size $lines $paint': (...a) => seen.push(a) });
    const scenario = (title, colour) => `Scenario: ${title}\nGiven 2x3 a b ${colour} paint\n`;
    const results = await runFeature(
      `Feature: F\n${scenario(1, 'red')}${scenario(2, 'blue')}${scenario(3, 'green')}`,
      { steps },
    );
    assertFails(results[2], 'Undefined step');
    assert.deepEqual(seen, [
      [2, 3, ['a b', 1], 'red'],
      [2, 3, ['a b', 2], 'blue'],
    ]);
  });

  test('can be chained onto and composed again, and the closest step wins', async () => {
    const ran = [];
    const note = (name) => () => void ran.push(name);
    const packaged = defineSteps(
      { 'Given a tie': note('package'), 'Given a long one': note('package') },
      { package: 'steps' },
    );
    const shared = composeSteps(library, packaged, { 'Given b': note('first') });
    const steps = composeSteps(
      () => shared().given('a tie', note('chained')).given('a $thing', note('chained')),
      { 'Given b': note('second') },
    );
    assertPasses(await runSteps('Given a tie\nAnd a long one\nAnd a pear\nAnd b', { steps }));
    assert.deepEqual(ran, ['chained', 'package', 'chained', 'second']);
  });

  test('a chained step with $opinionatedElement takes a whole label, and ranks by its words', async () => {
    const dictionary = setupDictionary(new Dictionary());
    const chained = () => library(dictionary).when('I press $opinionatedElement', () => {});
    const steps = composeSteps(chained, { 'When I $anything': throwing('The hash has won') });
    // There is no page here, so the converter fails.
    const result = await runSteps('When I press the 2nd Key of the Piano', { steps });
    assertFails(result, 'Definition: When I press <element>');
    const { pattern } = dictionary.expand('I press $opinionatedElement');
    assert.equal(new RegExp(pattern).exec('I press a Key of the Piano')[1], 'a Key of the Piano');
  });

  test("a tie between the app's own steps is an error", async () => {
    const steps = composeSteps(() => library().given('a (x|y)', () => {}), {
      'Given a (x|z)'() {},
    });
    assertFails(await runSteps('Given a x', { steps }), 'Ambiguous', 'a (x / y)', 'a (x / z)');
  });

  test('refuses a library in place of a hash', () => {
    assert.throws(() => composeSteps(library, library()), /argument 2 is a Yadda library/);
  });
});

test("setupDictionary leaves a suite's own names for terms free", async () => {
  const seen = [];
  const dictionary = setupDictionary(new Dictionary()).define('table', /(oak)/);
  const steps = () => library(dictionary).given('$table "$string"', (...a) => void seen.push(a));
  assertPasses(await runSteps('Given oak "x"', { steps }));
  assert.deepEqual(seen, [['oak', 'x']]);
});
