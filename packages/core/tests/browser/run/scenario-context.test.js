import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { observeWith } from '../../../src/browser/events/observer.ts';
import { currentScenario } from '../../../src/browser/index.ts';
import {
  assertFails,
  assertPasses,
  runFeature,
  runSteps,
  stepsFile,
  throwing,
} from '../../support/run-feature.js';

const running = (text) =>
  function () {
    return this.run(text);
  };

test('a failure keeps the original error and reads as documented', async () => {
  const error = Object.assign(new Error("expected 'Draft' to equal 'Final'"), {
    actual: 'Draft',
    expected: 'Final',
  });
  const { failures, log } = await runSteps('Given a\nThen b', {
    steps: { 'Given a'() {}, 'Then b': () => Promise.reject(error) },
  });
  assert.equal(
    failures[0].message,
    'Then b\n  tests/acceptance/a.feature:5\n\n  Expected: "Final"\n  Actual:   "Draft"\n\n  Definition: Then b',
  );
  assert.equal(failures[0].cause, error);
  assert.match(failures[0].trace, /scenario-context\.test\.js/);
  assert.deepEqual(log, ['Given a']);
});

test('whatever is thrown fails the step', async () => {
  for (const [thrown, text] of [
    [undefined, 'Threw undefined'],
    ['words', 'words'],
    [{ a: 1 }, 'Threw {"a":1}'],
  ]) {
    assertFails(
      await runSteps('Given a', { steps: { 'Given a': () => Promise.reject(thrown) } }),
      text,
    );
  }
});

test('`this` lasts for one scenario', async () => {
  const results = await runFeature(
    'Feature: F\nScenario: 1\nGiven a\nThen b\nScenario: 2\nGiven a',
    {
      steps: {
        'Given a'() {
          assert.deepEqual([this.ctx, this.variables.size, this.step], [{}, 0, 'Given a']);
          this.ctx.a = 1;
          this.variables.set('a', 1);
          this.log('noted');
        },
        'Then b': () => assert.equal(currentScenario().ctx.a, 1),
      },
    },
  );
  results.forEach(assertPasses);
  assert.deepEqual(results[0].log, ['Given a (noted)', 'Then b']);
  assert.throws(currentScenario, /no scenario is running/);
});

describe('this.run', () => {
  test('a failure shows every level', async () => {
    const steps = {
      'Given a': running('When b'),
      'When b': running('c'),
      'Then c': throwing('Deep'),
    };
    assertFails(
      await runSteps('Given a', { steps }),
      'Given a\n  tests/acceptance/a.feature:4\nruns: When b\nruns: c\n\n  Deep\n\n  Definition: Then c',
    );
  });

  test('takes a block', async () => {
    const steps = {
      'Given a': running('Given b\n| k |\n| 1 |'),
      'Given b': (table) => assert.deepEqual(table.hashes(), [{ k: '1' }]),
    };
    assertPasses(await runSteps('Given a', { steps }));
  });

  test('nests 50 deep, and no deeper', async () => {
    const steps = {
      'Given $integer'(left) {
        return left > 0 && this.run(`Given ${left - 1}`);
      },
    };
    assertPasses(await runSteps('Given 50', { steps }));
    assertFails(await runSteps('Given 51', { steps }), 'more than 50 deep');
    const { message } = await runSteps('Given a', { steps: { 'Given a': running('Given a') } });
    assert.equal(message.match(/runs:/g).length, 1);
  });

  test('must be awaited', async () => {
    const steps = {
      'Given a'() {
        this.run('Given b');
      },
      'Given b': throwing('Unseen'),
    };
    assertFails(await runSteps('Given a', { steps }), 'Await this.run()');
  });
});

describe('this.skip', () => {
  const steps = {
    'Given a': running('Given b'),
    'Given b'() {
      this.skip('not now');
    },
    'Given c': throwing('Ran'),
  };

  test('from a nested step ends the scenario', async () => {
    const { status, skipReason } = await runSteps('Given a\nGiven c', { steps });
    assert.deepEqual([status, skipReason], ['skipped', 'not now']);
  });

  test('does not hide a failing after-hook', async () => {
    const annotations = { '*': (hooks) => hooks.afterEach(throwing('Hook broke')) };
    assertFails(await runSteps('Given a', { steps, annotations }), 'Hook broke');
  });
});

describe('time limits', () => {
  const never = () => new Promise(() => {});

  test('name the innermost step, and teardowns still run', async () => {
    let undone = false;
    const steps = {
      'Given a': running('Given b'),
      'Given b'() {
        this.teardown(() => (undone = true));
        return never();
      },
    };
    assertFails(
      await runSteps('Given a', { steps, options: { stepTimeout: 10 } }),
      'a.feature:4\nruns: Given b',
      'Not finished after 10 ms',
    );
    assert.ok(undone);
  });

  test('a late step cannot touch the next scenario', async () => {
    const [next, late] = [Promise.withResolvers(), Promise.withResolvers()];
    const calls = [];
    const [first, second] = await runFeature(
      'Feature: F\n@timeout=10\nScenario: 1\nGiven a\nScenario: 2\nGiven b',
      {
        steps: {
          async 'Given a'() {
            await next.promise;
            this.teardown(() => calls.push('undone'));
            await this.run('Given c').finally(late.resolve);
          },
          'Given b': () => (next.resolve(), late.promise),
          'Given c': () => calls.push('ran'),
        },
      },
    );
    assertFails(first, 'Not finished');
    assertPasses(second);
    assert.deepEqual(calls, ['undone']);
  });

  test('this.timeout and pausing lift them', async () => {
    const annotations = {
      '*': (hooks) =>
        hooks.beforeEach(function () {
          this.pauseTest = () => sleep(60);
        }),
    };
    const steps = {
      'Given a'() {
        this.timeout(Infinity);
        return sleep(60);
      },
      'Given b'() {
        return this.pauseTest();
      },
      'Given c': never,
    };
    assertFails(
      await runSteps('Given a\nGiven b\nGiven c', { steps, annotations, tags: '@timeout=20' }),
      'Given c\n',
    );
  });
});

test('attachments and snapshots reach the observer', async (t) => {
  const reports = [];
  observeWith({
    reasonToSkip: () => undefined,
    snapshot: () => ({ data: 'page', mediaType: 'text/html' }),
    attemptFinished: (feature, scenario, report) => reports.push(report),
  });
  t.after(() => observeWith(undefined));
  const steps = {
    'Given a'() {
      this.attach('note');
    },
    'Given b'() {
      this.attach({});
    },
  };
  assertFails(
    await runSteps('Given a\nGiven b', { steps }),
    'this.attach() needs a string or a Uint8Array',
  );
  await runSteps('Given a', { steps, tags: '@snapshot' });
  const attached = reports.map((report) =>
    report.steps.map(({ attachments }) => attachments.map(({ data }) => data)),
  );
  assert.deepEqual(attached, [[['note'], ['page']], [['note', 'page']]]);
});

describe('steps written in Gherkin', () => {
  const said = [];
  const base = {
    'When I say $string': (text) => said.push(text),
    'When I write:': (text) => said.push(text),
    'Then it fails': throwing('Inner'),
  };
  const run = (source, lines) => runSteps(lines, { steps: { ...base, ...stepsFile(source) } });

  test("each term's text fills its placeholder", async () => {
    const source =
      'Scenario: Given I greet "$name" with $string\n  When I say "<name> <b>"\n  And I say <string>\n  And I write:\n  """\n  <name>\n  """';
    assertPasses(await run(source, 'Given I greet "$& <string>" with "a \\"b"'));
    assert.deepEqual(said, ['$& <string> <b>', 'a "b', '$& <string>']);
  });

  for (const [source, step, ...texts] of [
    [
      'Scenario: Given a\n  When I say ""\n  Then it fails',
      'Given a',
      'a.feature:4\nruns: Then it fails\n  tests/yadda/own.steps:3',
      'Inner',
    ],
    [
      'Scenario: Given a\n  Then it fails\n  Then nothing',
      'Given a',
      'own.steps:3',
      'Undefined step',
    ],
    ['Scenario: Given a\n  Given a\n  Given a', 'Given a', 'more than 50 deep'],
    ['Scenario: Given a', 'Given a', 'own.steps:1', 'It has no steps'],
    ['Scenario: a\n  Then it fails', 'Given a', 'must begin with Given'],
    [
      'Scenario: Given a\n  Then it fails\nScenario: Given a\n  When I say ""',
      'Given a',
      'Line 1 defines it already',
    ],
    ['@skip\nScenario: Given a\n  Then it fails', 'Given a', '@skip would have no effect'],
    ['Scenario: Given $x $x\n  When I say "<x>"', 'Given a b', '<x> is ambiguous'],
    [
      'Scenario: Given a\n  When I say ""',
      'Given a\n"""\nx\n"""',
      'The definition of this step does not use its',
    ],
    ['Scenario: Given a\n  When I write:\n  """', 'Given a', 'own.steps:3'],
  ]) {
    test(texts.at(-1), async () => assertFails(await run(source, step), ...texts));
  }
});

describe('a dash block that nothing closes', () => {
  const steps = {
    'When I write:\n$text'() {},
    'When I count to $integer'() {},
    'When I go back(?#v3)'() {},
    async 'When I delegate'() {
      await this.run('Given a letter to 2');
    },
  };
  const block = (line) => `When I write:\n---\nDear Ann,\n${line}`;
  const runBody = (line, step = 'Given a letter to 2') =>
    runSteps(step, {
      steps: { ...steps, ...stepsFile(`Scenario: Given a letter to $n\n${block(line)}`) },
    });

  for (const line of ['And I count to 2', 'And I go back', 'And she counts to two']) {
    test(`fails a scenario where it holds "${line}"`, async () =>
      assertFails(await runSteps(block(line), { steps }), line, 'nothing closes'));

    test(`fails a step in Gherkin where it holds "${line}"`, async () =>
      assertFails(await runBody(line), line, 'own.steps:5', 'the block that line 3 opens'));
  }

  test('a step in it counts once its placeholder is filled', async () =>
    assertFails(await runBody('And I count to <n>'), 'And I count to 2', 'nothing closes'));

  test('fails a step in Gherkin that a function runs', async () =>
    assertFails(await runBody('And I count to 2', 'When I delegate'), 'nothing closes'));

  test('may hold prose, and a closed one may hold anything', async () => {
    assertPasses(await runBody('And so on'));
    assertPasses(await runBody('And I count to 2\n---'));
  });
});
