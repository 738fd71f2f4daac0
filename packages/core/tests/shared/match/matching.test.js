import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { composeSteps, defineSteps } from '../../../src/browser/index.ts';
import { Matcher } from '../../../src/shared/match/matcher.ts';
import { parseStep } from '../../../src/shared/match/step-text.ts';
import {
  argumentsOf,
  assertFails,
  assertPasses,
  runFeature,
  runSteps,
  throwing,
} from '../../support/run-feature.js';

const hashOf = (...keys) => Object.fromEntries(keys.map((key) => [key, () => {}]));
const winners = (hash, text) =>
  new Matcher(hash).match(parseStep(text)).map(({ definition }) => definition.key);

describe('which definition wins', () => {
  test('patterns are anchored at both ends, alternation included', () => {
    assert.deepEqual(
      winners(hashOf('When I add an element'), 'When I add an element with an attribute'),
      [],
    );
    assert.deepEqual(winners(hashOf('When I sit|I stand'), 'When I sit down'), []);
    assert.deepEqual(winners(hashOf('When I sit|I stand'), 'When now I stand'), []);
    assert.equal(winners(hashOf('When I sit|I stand'), 'When I stand').length, 1);
  });

  test('keywords', () => {
    const hash = hashOf('Given a', 'Define b');
    for (const text of ['Given a', 'And a', 'But a', '* a', 'Then b', 'b'])
      assert.equal(winners(hash, text).length, 1, text);
    assert.deepEqual(winners(hash, 'When a'), []);
  });

  test('the closest wins', () => {
    const hash = hashOf('When I eat $food', 'When I eat $food with $tool');
    assert.deepEqual(winners(hash, 'When I eat rice with a fork'), ['When I eat $food with $tool']);
  });

  test("in a tie the app's step beats a package's, and two of the app's are ambiguous", () => {
    const packaged = defineSteps(hashOf('When I eat $food'), { package: 'diner' });
    assert.deepEqual(winners({ ...hashOf('When I eat $dish'), ...packaged }, 'When I eat rice'), [
      'When I eat $dish',
    ]);
    assert.equal(
      winners(hashOf('When I eat $dish', 'When I eat $food'), 'When I eat rice').length,
      2,
    );
  });

  test('an alias does not tie with its target', () => {
    assert.equal(
      winners({ ...hashOf('Given I log in'), 'When I log in': 'Given I log in' }, 'And I log in')
        .length,
      1,
    );
  });

  test('a strict match beats one that needs bare quotes', () => {
    const hash = hashOf('When I keep on saying $string', 'When $anyone $string, $string');
    assert.deepEqual(winners(hash, 'When I keep on saying "a", "b"'), [
      'When $anyone $string, $string',
    ]);
  });

  test('each distinct step is matched once', () => {
    const matcher = new Matcher(hashOf('Given a'));
    assert.equal(matcher.match(parseStep('Given a')), matcher.match(parseStep('Given a')));
  });

  test('keywords of another language', async () => {
    const source =
      '# language: de\nFunktionalität: F\nSzenario: S\nAngenommen es regnet\nDann geht es weiter\n';
    const steps = {
      'Given es regnet'() {},
      'Then geht es weiter'() {
        return this.run('Angenommen es regnet');
      },
    };
    assertPasses((await runFeature(source, { steps }))[0]);
  });
});

describe('hashes', () => {
  test('an identical key in a later hash replaces the earlier one', async () => {
    assertFails(
      await runSteps('Given a', {
        steps: composeSteps(hashOf('Given a'), { 'Given a': throwing('Later') }),
      }),
      'Later',
    );
  });

  test('composeSteps refuses what is not a hash', () => {
    assert.throws(() => composeSteps({}, undefined), /argument 2 is undefined, not a step hash/);
  });

  test('aliases chain', async () => {
    const steps = {
      'Given a $x': 'Given b $x',
      'Given b $x': 'Given c $x',
      'Given c $x': (x) => assert.fail(x),
    };
    assertFails(await runSteps('Given a word', { steps }), 'word', 'Definition: Given a <x>');
  });

  for (const [steps, text] of [
    [{ 'Given a': 'Given b', 'Given b': 'Given a' }, 'cycle: Given a -> Given b -> Given a'],
    [{ 'Given a': 'Given be', ...hashOf('Given bee') }, 'The nearest is "Given bee"'],
    [{ 'Given a': 5 }, 'Its value is 5'],
    [hashOf('Gven a'), 'Its key must begin with Given, When, Then or Define'],
    [hashOf('Given (a'), 'Unterminated group'],
    [[], 'tests/yadda/steps.js must be an object'],
    [null, 'There is no tests/yadda/steps.js'],
  ]) {
    test(`a broken hash: ${text}`, async () =>
      assertFails(await runSteps('Given a', { steps }), text));
  }

  test('a spare parameter is undefined, and does not hang the step', async () => {
    assertPasses(
      await runSteps('Given a', { steps: { 'Given a': (next) => assert.equal(next, undefined) } }),
    );
  });
});

describe('blocks', () => {
  const docString = 'Given a:\n"""\none\ntwo\n"""';
  const table = 'Given a:\n| k | v |\n| x\\|y | 1\\n2 |';

  test('a pattern sees the block', async () => {
    assert.deepEqual(await argumentsOf('Given a:\n$text', docString), ['one\ntwo']);
    assert.deepEqual(await argumentsOf('Given a:\n$list', docString), [['one', 'two']]);
    assert.deepEqual(await argumentsOf('Given a:\n$table', table), [[{ k: 'x|y', v: '1\n2' }]]);
  });

  test('$table reads dash blocks', async () => {
    const rowsOf = async (block) =>
      (await argumentsOf('Given a:\n$table', `Given a:\n---\n${block}\n---`))[0];
    assert.deepEqual(await rowsOf('k | v\n"a\\n" |'), [{ k: '"a\\n"', v: '' }]);
    assert.deepEqual(await rowsOf('| k | v |\n| 1 | 2 |'), [{ k: '1', v: '2' }]);
    const multiline = 'Given a:\n"""\nk | v\n-----\n1 | x\n  | y\n-----\n2 | z\n"""';
    assert.deepEqual((await argumentsOf('Given a:\n$table', multiline))[0], [
      { k: '1\n', v: 'x\ny' },
      { k: '2', v: 'z' },
    ]);
    await assert.rejects(
      rowsOf('k | v\n1 | 2 | 3'),
      /2 headings, but the row "1 \| 2 \| 3" has 3 cells/,
    );
    await assert.rejects(rowsOf('k | k\n1 | 2'), /the heading "k" twice/);
  });

  test('a pattern for the line alone gets the block last', async () => {
    assert.deepEqual(await argumentsOf('Given (a):', docString), ['a', 'one\ntwo']);
    const [rows] = await argumentsOf('Given a:', table);
    assert.deepEqual(rows.raw(), [
      ['k', 'v'],
      ['x|y', '1\n2'],
    ]);
    assert.deepEqual(rows.rows(), [['x|y', '1\n2']]);
    assert.deepEqual(rows.hashes(), [{ k: 'x|y', v: '1\n2' }]);
    assert.deepEqual(rows.rowsHash(), { k: 'v', 'x|y': '1\n2' });
  });

  test('a block that nothing receives is an error', async () => {
    assertFails(
      await runSteps(docString, { steps: { 'Given a:'() {} } }),
      'The definition of this step does not use its doc string',
    );
    assertFails(
      await runSteps(table, {
        steps: {
          'Given (a)(?=:):'(a) {
            return a;
          },
        },
      }),
      'The definition of this step does not use its table',
    );
    assertFails(
      await runSteps(table, {
        steps: {
          'Given (a):': (a) => {
            const b = a;
            return b;
          },
        },
      }),
      'The definition of this step does not use its',
    );
    assertPasses(
      await runSteps(docString, { steps: { 'Given a:': (text = '') => assert.ok(text) } }),
    );
  });

  test('neither a minified arrow nor a default for a capture passes for a receiver', async () => {
    // prettier-ignore
    const minified = a => { const b = a; return b; };
    for (const step of [minified, (a = 'a') => a])
      assertFails(
        await runSteps(table, { steps: { 'Given (a):': step } }),
        'The definition of this step does not use its',
      );
  });
});

describe('undefined steps', () => {
  for (const text of [
    `Given I pay $5 (plus "a \\"tip\\"") + 'tax' at 2.5 or 3 [a|b] \\d \${x}`,
    'Given "a"b and an odd " quote',
    'Given a:\n| k |\n| 1 |',
    'Given b $c:\n"""\ntext\n"""',
  ]) {
    test(`the snippet, pasted, matches ${JSON.stringify(text)}`, async () => {
      const { message } = await runSteps(text);
      const snippet = message.split(
        'add this to your step definitions, such as those in tests/yadda/steps:',
      )[1];
      assertFails(
        await runSteps(text, { steps: new Function(`return {${snippet}}`)() }),
        'This step is not written yet.',
      );
    });
  }

  const steps = defineSteps(
    hashOf(
      'When I click $element',
      'When I visit URL $path',
      'Then there should be $element',
      'Then $element $should (?:have text|say) $string',
      'Then a',
    ),
    { terms: { should: '(should(?: not)?)' } },
  );
  for (const [text, hint] of [
    ['When I vist URL "/"', 'Did you mean: When I visit URL "/"'],
    ['When I visit the old URL "/"', 'Undefined step.'],
    ['When I click the big red thing', 'Did you mean: When I click the Big-Red-Thing'],
    ['Then the Title should really say "so"', 'Undefined step.'],
  ]) {
    test(text, async () => assertFails(await runSteps(text, { steps }), 'a.feature:4', hint));
  }

  test('no label is guessed for a negated check', async () => {
    const { message } = await runSteps('Then the big title should not say "a"', { steps });
    assert.match(message, /Undefined step\.\n/);
  });

  test('are all reported, before any step runs', async () => {
    const result = await runSteps('Then a\nThen x\nThen y', {
      steps: { 'Then a': throwing('Ran') },
    });
    assert.deepEqual(
      result.failures.map(({ places }) => places[0].text),
      ['Then x', 'Then y'],
    );
  });
});

describe('a step hidden in a description', () => {
  const steps = hashOf('Given a user', 'Then all is well');
  for (const [source, text] of [
    ['Feature: F\nScenario: S\nGvien a user\nThen all is well', 'Did you mean "Given"?'],
    ['Feature: F\nScenario: S\na user\nThen all is well', 'it matches a defined step'],
    ['Feature: F\nGiven a user\n', 'it matches a defined step'],
  ]) {
    test(JSON.stringify(source), async () =>
      assertFails((await runFeature(source, { steps }))[0], 'would never run', text),
    );
  }

  test('prose is left alone', async () => {
    assertPasses(
      (
        await runFeature('Feature: F\nAs a user\nScenario: S\nSome words.\nThen all is well', {
          steps,
        })
      )[0],
    );
  });
});
