import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateMessages } from '@cucumber/gherkin';
import { IdGenerator } from '@cucumber/messages';
import * as fc from 'fast-check';
import { parseSync } from 'vite';
import FeatureParser from 'yadda/lib/parsers/FeatureParser.js';
import { generateTestModule, readFeature } from '../../../src/node/compiler.ts';
import { toFeature } from '../../../src/node/read/to-feature.ts';
import { brokenFeature, standardFeature, yaddaFeature } from './support/generated-features.js';
import { read } from './support/read.js';

// For a longer search: SEED=7 RUNS=50000 node --test tests/read/properties.test.js
const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };
const check = (...property) => fc.assert(fc.property(...property), settings);
const anyDialect = fc.constantFrom('auto', 'gherkin', 'yadda');

const without = (keys, value) =>
  JSON.parse(JSON.stringify(value, (key, part) => (keys.includes(key) ? undefined : part)));
const IDS = ['id', 'astNodeId', 'astNodeIds'];

function officialReading(source) {
  const envelopes = generateMessages(source, 'tests/a.feature', 'text/x.cucumber.gherkin+plain', {
    includeGherkinDocument: true,
    includePickles: true,
    newId: IdGenerator.incrementing(),
  });
  return {
    document: envelopes[0].gherkinDocument,
    pickles: envelopes.slice(1).map(({ pickle }) => pickle),
  };
}

test('standard files read as @cucumber/gherkin reads them', async () => {
  await check(standardFeature, (source) => {
    const { document, pickles } = read(source);
    // Gherkin counts a cell's column after unescaping the cell.
    const ignored = [...IDS, 'column'];
    assert.deepEqual(
      without(ignored, { document, pickles }),
      without(ignored, officialReading(source)),
    );
  });
});

test("standard files without descriptions of scenarios read the same in Yadda's dialect", async () => {
  // Only Yadda's dialect fills the placeholders of a background.
  await check(
    standardFeature.filter((source) => !source.includes('Background')),
    (source) => {
      const { pickles } = read(source, { dialect: 'yadda' });
      assert.deepEqual(without(IDS, pickles), without(IDS, officialReading(source).pickles));
    },
  );
});

test("Yadda files read as Yadda's parser reads them", async () => {
  const byName = (annotations) =>
    Object.fromEntries(annotations.map(({ name, value }) => [name.toLowerCase(), value ?? true]));
  const whole = ({ keyword, text, docString }) =>
    keyword + text + (docString === undefined ? '' : `\n${docString}`);

  await check(yaddaFeature, fc.constantFrom('auto', 'yadda'), (source, dialect) => {
    const reading = read(source, { dialect });
    fc.pre(reading.dialect === 'yadda');
    const { annotations, scenarios } = toFeature(reading);
    const expected = new FeatureParser().parse(source);
    assert.deepEqual(byName(annotations), expected.annotations);
    assert.deepEqual(
      scenarios.map((scenario, at) => [
        reading.pickles[at].name,
        byName(scenario.annotations),
        scenario.steps.map(whole),
      ]),
      expected.scenarios.map((scenario) => [scenario.title, scenario.annotations, scenario.steps]),
    );
  });
});

test('any input gives a reading or a located error', async () => {
  await check(
    fc.oneof(brokenFeature, brokenFeature, fc.uint8Array()),
    anyDialect,
    (source, dialect) => {
      const reading = readFeature(source, 'a.feature', { dialect });
      assert.equal(reading.errors.length === 0, reading.document !== undefined);
      for (const { line, column, message } of reading.errors) {
        assert.doesNotMatch(message, /parser crashed/);
        assert.ok(line >= 1 && line <= reading.text.split('\n').length && column >= 1, message);
        assert.ok(message.startsWith(`a.feature:${line}:${column}: `));
      }
      const titles = toFeature(reading).scenarios.map(({ title }) => title);
      assert.equal(new Set(titles).size, titles.length);
    },
  );
});

test('the generated module is always valid JavaScript, and holds the feature unchanged', async () => {
  const anyText = fc
    .string({ unit: 'binary' })
    .map((text) => `Feature: ${text}\nScenario: ${text}\nGiven ${text}`);
  const anyName = fc.string({ unit: 'binary', maxLength: 6 });
  await check(
    fc.oneof(standardFeature, yaddaFeature, brokenFeature, anyText),
    anyName,
    (source, name) => {
      const reading = readFeature(source, `tests/${name}.feature`);
      const { code } = generateTestModule(reading);
      assert.deepEqual(parseSync('module.js', code).errors, []);

      let received;
      const keep = (_, value) => (received = value);
      new Function('defineFeature', 'defineUnreadableFeature', code.replace(/^import .*/gm, ''))(
        keep,
        keep,
      );
      const { errors } = reading;
      assert.deepEqual(
        without([], received),
        errors.length > 0 ? errors.map(({ message }) => message) : toFeature(reading),
      );
    },
  );
});
