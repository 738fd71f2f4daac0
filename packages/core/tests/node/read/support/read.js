import assert from 'node:assert/strict';
import { readFeature } from '../../../../src/node/read/read-feature.ts';
import { toFeature } from '../../../../src/node/read/to-feature.ts';

export const lines = (...texts) => texts.join('\n');

export function read(source, options) {
  const reading = readFeature(source, 'tests/a.feature', options);
  assert.deepEqual(reading.errors, []);
  return reading;
}

export const featureOf = (source, options) => toFeature(read(source, options));

/** Each scenario as its title and then its steps, a step's doc string and table on further lines. */
export function outline(source, options) {
  const show = ({ keyword, text, docString, table }) =>
    [keyword + text, docString, table && JSON.stringify(table)]
      .filter((part) => part !== undefined)
      .join('\n');
  return featureOf(source, options).scenarios.map(({ title, steps }) => [
    title,
    ...steps.map(show),
  ]);
}

export function assertRefused(source, place, reason, options) {
  const { errors, document, pickles } = readFeature(source, 'tests/a.feature', options);
  assert.equal(errors.length, 1, 'it was read without an error');
  assert.match(errors[0].reason, reason);
  assert.equal(`${errors[0].line}:${errors[0].column}`, place);
  assert.deepEqual([document, pickles], [undefined, []]);
}
