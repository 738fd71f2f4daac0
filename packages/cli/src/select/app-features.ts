// Reads an app's features as its build does, so that a run knows what must come back.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pickle, Scenario as ScenarioNode } from '@cucumber/messages';
import { scenariosOf, type Feature, type Scenario } from '@ember-yadda/core/-private/events';
import {
  readFeature,
  toFeature,
  type Options,
  type Reading,
} from '@ember-yadda/core/-private/reader';

export interface FeatureFile {
  reading: Reading;
  feature: Feature;
  /** Empty if the file cannot be read. */
  cases: Case[];
}

/** One test, as the runner and as the reports know it. */
export interface Case {
  file: FeatureFile;
  scenario: Scenario;
  pickle: Pickle;
}

/** The runner makes one test of a feature without scenarios, and reports need a node for it. */
function withPlaceholder(reading: Reading, { title, line }: Feature): Reading {
  const location = { line };
  const blank = { location, tags: [], description: '' };
  const id = `${reading.uri}:${line}`;
  const scenario: ScenarioNode = {
    ...blank,
    id,
    keyword: 'Scenario',
    name: 'No scenarios',
    steps: [],
    examples: [],
  };
  const feature = reading.document?.feature ?? {
    ...blank,
    keyword: 'Feature',
    name: title,
    language: reading.language,
    children: [],
  };
  const children = [...feature.children, { scenario }];
  const document = { uri: reading.uri, comments: [], feature: { ...feature, children } };
  return { ...reading, document };
}

function casesOf(file: FeatureFile, scenarios: Scenario[]): Case[] {
  const { uri, language, document, pickles } = file.reading;
  // An outline without rows is a test, but has no pickle.
  const pickleFor = ({ line }: Scenario): Omit<Pickle, 'name'> => {
    const { id } = scenariosOf(document!).find(
      ({ scenario }) => scenario.location.line === line,
    )!.scenario;
    return { id: `${id}-empty`, uri, language, steps: [], tags: [], astNodeIds: [id] };
  };
  return scenarios.map((scenario, at) => {
    const pickle = pickles[at] ?? pickleFor(scenario);
    const location = { ...pickle.location, line: scenario.line };
    return { file, scenario, pickle: { ...pickle, name: scenario.title, location } };
  });
}

export function readFeatureFile(root: string, path: string, options: Options): FeatureFile {
  const reading = readFeature(readFileSync(join(root, path)), path, options);
  const feature = toFeature(reading);
  const file: FeatureFile = { reading, feature, cases: [] };
  if (reading.errors.length > 0) return file;
  const scenarios = [...feature.scenarios];
  if (scenarios.length === 0) {
    file.reading = withPlaceholder(reading, feature);
    const { line } = feature;
    scenarios.push({ title: 'No scenarios', line, annotations: [], description: [], steps: [] });
  }
  file.cases = casesOf(file, scenarios);
  return file;
}
