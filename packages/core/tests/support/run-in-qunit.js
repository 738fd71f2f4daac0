// Runs features through the real QUnit, with no browser and no Ember.
import { createRequire } from 'node:module';
import { defineQUnitModule } from '../../src/browser/register/qunit/define-module.ts';
import { planOf } from './run-feature.js';

const require = createRequire(import.meta.url);

/** One `{ name, status, message }` for each test. `prepare` gets QUnit before any test is defined. */
export async function runInQUnit(sources, { prepare, ...settings }) {
  // A copy of QUnit runs only once.
  delete require.cache[require.resolve('qunit')];
  const qunit = require('qunit');
  prepare?.(qunit);
  for (const source of sources) defineQUnitModule(qunit, planOf(source, settings));
  const results = [];
  qunit.on('testEnd', ({ name, status, errors }) =>
    results.push({ name, status, message: errors.map(({ message }) => message).join('\n') }),
  );
  await new Promise((resolve) => {
    qunit.done(resolve);
    qunit.start();
  });
  return results;
}
