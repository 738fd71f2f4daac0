import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import Yadda from 'yadda';
import { currentScenario, defineSteps, setupDictionary } from '../../../src/browser/index.ts';
import { argumentsOf, assertFails, assertPasses, runSteps } from '../../support/run-feature.js';

describe('built-in terms', () => {
  for (const [pattern, text, ...expected] of [
    ['$string', '"a \\"b\\" \\\\ \\n"', 'a "b" \\ \\n'],
    ['$string now', '"say "hi"" now', 'say "hi"'],
    ['$string into $string', '"a into b" into "c "d""', 'a into b', 'c "d"'],
    ['$integer $float', '-3 2.5e1', -3, 25],
    ['$date', '2024-02-29', new Date('2024-02-29')],
    ['$json', '{"a": [null]}', { a: [null] }],
    ['$regexp', '/a\\/b/i', /a\/b/i],
    ['$anything!', 'some words!', 'some words'],
    ['a(?: $integer)?(?: $string)?', 'a "x"', undefined, 'x'],
    ['\\$$integer [$a] (\\w)\\2', '$5 $ xx', 5, 'x'],
    ['$opinionatedModelName', '"BlogPosts"', 'blog-post'],
    ['$opinionatedJSONObject', '{}', {}],
  ]) {
    test(pattern, async () =>
      assert.deepEqual(await argumentsOf(`Given ${pattern}`, `Given ${text}`), expected),
    );
  }

  for (const [pattern, text, message] of [
    ['$date', '2023-02-29', /no such date as 2023-02-29/],
    ['$json', '{a}', /This is not JSON: \{a\}/],
    ['$integer', '9007199254740993', /too large/],
    ['$integer', '1.5', /Undefined step/],
  ]) {
    test(`${pattern} refuses ${text}`, () =>
      assert.rejects(argumentsOf(`Given ${pattern}`, `Given ${text}`), message));
  }
});

const dictionary = {
  colour: '(red|green)',
  article: 'an?|the',
  sync: [/(\d+)x(\d+)/, (a, b) => a * b],
  async: [/(\w+)/, async (word) => [word, word]],
  node: [/(\w+)/, (word, next) => setTimeout(() => next(null, word.toUpperCase()))],
  refusing: [/(\w+)/, (word, next) => next(new Error(`No ${word}`))],
  sum: ['$sync plus $integer', (a, b) => a + b],
  whole: [/\d+/, Number],
  bare: Yadda.converters.integer,
};
const conversions = [
  ['$article $colour', 'the red', 'red'],
  ['$sync $async $node', '2x3 a b', 6, ['a', 'a'], 'B'],
  ['$sum', '2x3 plus 4', 10],
  ['$whole $bare', '1 -2', 1, -2],
];

describe("the app's terms", () => {
  for (const [pattern, text, ...expected] of conversions) {
    test(pattern, async () =>
      assert.deepEqual(
        await argumentsOf(`Given ${pattern}`, `Given ${text}`, { dictionary }),
        expected,
      ),
    );
  }

  for (const [terms, message] of [
    [{ x: dictionary.refusing }, /No word/],
    [{ x: '$y', y: '$x' }, /\$x contains itself: \$x -> \$y -> \$x/],
    [{ x: /(\w+)/i }, /has the flags "i"/],
    [{ x: [/(\w+)/] }, /must be a string, a RegExp, a converter or/],
    [{ $x: '(.+)' }, /can never be used/],
  ]) {
    test(String(message), () =>
      assert.rejects(argumentsOf('Given $x', 'Given word', { dictionary: terms }), message),
    );
  }

  test('a converter runs just before its step', async () => {
    const steps = {
      'Given a'() {
        this.ctx.seen = 'yes';
      },
      'Then $seen': (seen) => assert.equal(seen, 'yes'),
    };
    assertPasses(
      await runSteps('Given a\nThen seen', {
        steps,
        dictionary: { seen: (key) => currentScenario().ctx[key] },
      }),
    );
  });

  test("do not reach a package's steps, whose own terms need no wiring", async () => {
    const packaged = defineSteps(
      { 'Given $integer $unit': (count, unit) => assert.deepEqual([count, unit], [2, 'KG']) },
      { package: 'scales', terms: { unit: ['(kg)', (unit) => unit.toUpperCase()] } },
    );
    const steps = { ...packaged, 'When I weigh (\\d) $unit': 'Given $integer $unit' };
    assertPasses(
      await runSteps('Given 2 kg', { steps, dictionary: { integer: '(one)', unit: '(lb)' } }),
    );
    assertFails(await runSteps('When I weigh 2 kg', { steps }), '"KG"');
  });
});

describe("in Yadda's own dictionary", () => {
  function runChained(pattern, text) {
    return new Promise((resolve, reject) => {
      const library = Yadda.localisation.English.library(
        setupDictionary(new Yadda.Dictionary(), dictionary),
      );
      library.given(`${pattern}$`, (...args) => resolve(args));
      Yadda.createInstance(library).run([`Given ${text}`], (error) => error && reject(error));
    });
  }

  for (const [pattern, text, ...expected] of [
    ...conversions,
    ['$opinionatedString $opinionatedJSON', '"a \\"b" [1]', 'a "b', [1]],
  ]) {
    test(pattern, async () => assert.deepEqual(await runChained(pattern, text), expected));
  }

  test('a converter that fails fails the step', () =>
    assert.rejects(runChained('$refusing', 'word'), /No word/));
});

describe('variables', () => {
  const values = { name: 'a" \\ ${n} $&', n: 2, user: { tags: ['x'] }, dot: '.' };
  const annotations = {
    '*': (hooks) =>
      hooks.beforeEach(function () {
        this.variables = new Map(Object.entries(values));
      }),
  };

  for (const [pattern, text, ...expected] of [
    ['$string $string', '"${name}" "${user.tags[0]} ${unset}"', values.name, 'x ${unset}'],
    ['$json', '{"a": "${name}", "b": ${user}}', { a: values.name, b: values.user }],
    ['$integer times $string', '${n} times "${name}"', 2, values.name],
    ['$regexp', '/a${dot}/', /a\./],
    ['a:\n$table', 'a:\n| k |\n| ${name} |', [{ k: values.name }]],
    ['a:', 'a:\n"""\n${name}\n"""', values.name],
  ]) {
    test(pattern, async () =>
      assert.deepEqual(
        await argumentsOf(`Given ${pattern}`, `Given ${text}`, { annotations }),
        expected,
      ),
    );
  }

  test('a path that leads nowhere is an error', () =>
    assert.rejects(
      argumentsOf('Given $string', 'Given "${user.constructor}"', { annotations }),
      /there is no "constructor" in/,
    ));

  test('a step that waits for a variable that is never set is undefined', () =>
    assert.rejects(
      argumentsOf('Given $integer', 'Given ${unset}', { annotations }),
      /Undefined step/,
    ));
});
