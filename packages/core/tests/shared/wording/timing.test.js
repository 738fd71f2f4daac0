// Any check with `for` or `within` and a time. The product's tests try them on pages.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { containsText } from '../../../src/shared/text/contains-text.ts';
import { splitTiming } from '../../../src/shared/wording/timing.ts';
import { assertFails, assertPasses, runSteps } from '../../support/run-feature.js';

test('the words for time are split from their check', () => {
  for (const [text, check, timing] of [
    ['it is hot for two seconds.', 'it is hot', { kind: 'for', milliseconds: 2000 }],
    ['it is hot within 1.5 minutes', 'it is hot', { kind: 'within', milliseconds: 90_000 }],
    ['it is never hot for 5 ms', 'it is not hot', { kind: 'never', milliseconds: 5 }],
    ['I never see "a never b"', 'I not see "a never b"', { kind: 'never' }],
  ])
    assert.deepEqual(splitTiming(text), { check, timing });
  for (const text of ['I see "a never b"', 'I see "a for 2 seconds"', 'it is hot for many seconds'])
    assert.equal(splitTiming(text), undefined);
});

test('an own check is tried again within a time, also with the wording "exact"', async () => {
  let looks = 0;
  const steps = { 'Then it should be hot': () => assert.ok(++looks > 2, 'Cold') };
  assertPasses(
    await runSteps('Then it should be hot within 20 seconds', {
      steps,
      options: { wording: 'exact' },
    }),
  );
  looks = -Infinity;
  assertFails(await runSteps('Then it should be hot within 20 ms', { steps }), 'Cold');
});

test('an action takes no time after it, and an own step keeps its own', async () => {
  const steps = {
    'When I boil it'() {},
    'Then it boils for $integer seconds': (count) => assert.equal(count, 99),
  };
  assertFails(await runSteps('When I boil it for 2 seconds', { steps }), 'Undefined step');
  assertPasses(await runSteps('Then it boils for 99 seconds', { steps }));
});

test('an own check cannot say "never"', async () => {
  const steps = { 'Then it should not be hot'() {} };
  assertFails(await runSteps('Then it should never be hot', { steps }), 'Only a ready-made check');
});

test('a part of a text cuts no number', () => {
  for (const [text, part] of [
    ['11 items, 1 item', '1 item'],
    ['25kg', '25'],
    ['of 30.', '30'],
    ['Uploading', 'Upload'],
    ['2030-01-31', '2030'],
  ])
    assert.ok(containsText(text, part), text);
  for (const [text, part] of [
    ['11 items', '1 item'],
    ['Order 12', 'Order 1'],
    ['$12.50', '$12'],
    ['1,000', '000'],
    ['0.5 kg', '5 kg'],
  ])
    assert.ok(!containsText(text, part), text);
});
