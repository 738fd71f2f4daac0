import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { hasTexts, requiredTexts } from '../../../src/shared/match/pattern.ts';

test('the required texts are the parts that are not optional, the longest first', () => {
  assert.deepEqual(requiredTexts('I (have|own) $integer(?: very ripe)? apples? left'), [
    [' apple'],
    [' left'],
    ['have', 'own'],
    ['I '],
  ]);
  assert.deepEqual(requiredTexts('yes|no'), []);
});

test('whatever a pattern matches has its required text', async () => {
  const joined = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((all) => all.join(''));
  const atoms = [
    'a',
    'b',
    'ab',
    ' ',
    '(a|b)',
    '(?:b(a))',
    '(ab|ba)',
    '(?:ab|b?)',
    '(?!ab)',
    '(?!b)a',
    '[a(]',
    '\\x61',
    '\\(',
    '.',
  ];
  const patterns = joined(
    '|',
    ...atoms.flatMap((atom) => ['', '?', '*', '+', '{0,2}', '+?'].map((times) => atom + times)),
  );
  const texts = fc.array(joined('a', 'b', ' ', '('), { minLength: 50, maxLength: 50 });
  await fc.assert(
    fc.property(patterns, texts, (pattern, all) =>
      all.every(
        (text) =>
          !new RegExp(`^(?:${pattern})$`).test(text) || hasTexts(text, requiredTexts(pattern)),
      ),
    ),
    { seed: 1, numRuns: 1000 },
  );
});
