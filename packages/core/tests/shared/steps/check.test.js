import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../../src/shared/steps/check.ts';

const wording = { subject: 'the box', claim: 'be open' };

test('a claim that holds passes, and its negation fails', () => {
  check(true, false, wording);
  assert.throws(() => check(true, true, wording), { message: 'Expected the box not to be open.' });
});

test('a claim that does not hold fails with what was found, and its negation passes', () => {
  check(false, true, wording);
  assert.throws(() => check(false, false, { ...wording, found: 'it is shut' }), {
    message: 'Expected the box to be open, but it is shut.',
  });
});

test('a value that is no boolean does not pass both ways', () => {
  assert.throws(() => check(null, false, wording));
  assert.throws(() => check('yes', true, wording));
  assert.throws(() => check(false, undefined, wording));
});
