import assert from 'node:assert/strict';
import { test } from 'node:test';
import { terms } from '../../../src/shared/steps/common-terms.ts';
import { defineSteps } from '../../../src/shared/steps/define-steps.ts';
import { argumentsOf, assertFails, runSteps } from '../../support/run-feature.js';

for (const [pattern, text, expected] of [
  ['I $shouldOrNot', 'I should', false],
  ['I $shouldOrNot', 'I should not', true],
  ['I $shouldOrNot', 'I should NOT', true],
  ['$count', '12', 12],
  ['$count', 'NO', 0],
  ['$url', '"/a b"', '/a b'],
  ['$url', '/a?b=c', '/a?b=c'],
  ['$word', '`aria-label`', 'aria-label'],
  ['$times', 'twice', 2],
  ['$times', '3 times', 3],
  ['it is$value', 'it is [1]', [1]],
  ['it is$value', 'it is:\n"""\n[1]\n"""', [1]],
]) {
  test(`${pattern} reads ${JSON.stringify(text)}`, async () => {
    const values = await argumentsOf(`Then ${pattern}`, `Then ${text}`, { dictionary: terms });
    assert.deepEqual(values, [expected]);
  });
}

test('$count refuses NO together with a number', async () => {
  const steps = defineSteps({ 'Then $count cats'() {} }, { terms });
  assertFails(await runSteps('Then NO 2 cats', { steps }), '"NO 2" is not a count');
});

test('a step that does not ask for them still takes any text', async () => {
  assert.deepEqual(await argumentsOf('Then $count cats', 'Then many cats'), ['many']);
});
