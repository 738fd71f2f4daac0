// How often each definition ran and for how long, the slowest scenarios, and what never ran.
import { TestStepResultStatus, TimeConversion, type StepDefinition } from '@cucumber/messages';
import { paragraphs } from '@ember-yadda/core/-private/events';
import { counted } from './terminal-text.ts';
import type { Results } from '../messages/results.ts';
import { NESTED_DEFINITIONS } from '../messages/run-info.ts';
import type { Format } from './format.ts';
import { oneLine, placeOf, timeOf } from './wording.ts';

const SLOWEST_SHOWN = 10;

interface Use {
  definition: StepDefinition;
  count: number;
  /** In milliseconds, of each time that it ran as a step of a feature. */
  times: number[];
}

const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0);

function usesIn({ query }: Results): Use[] {
  const uses = new Map<string, Use>(
    query.findAllStepDefinitions().map((one) => [one.id, { definition: one, count: 0, times: [] }]),
  );
  const steps = query
    .findAllTestCaseStarted()
    .flatMap((started) => query.findTestStepFinishedAndTestStepBy(started));
  for (const [finished, { stepDefinitionIds: [own] = [] }] of steps) {
    const nested = query
      .findAttachmentsBy(finished)
      .filter(({ mediaType }) => mediaType === NESTED_DEFINITIONS)
      .flatMap(({ body }) => JSON.parse(body) as string[]);
    for (const id of [own, ...nested]) if (id) uses.get(id)!.count++;
    const { status, duration } = finished.testStepResult;
    if (own && status !== TestStepResultStatus.SKIPPED)
      uses.get(own)!.times.push(TimeConversion.durationToMilliseconds(duration));
  }
  return [...uses.values()];
}

function table(heading: string, rows: string[][]): string {
  const lines = rows.map((cells) =>
    cells.map((cell, at) => (at < cells.length - 1 ? cell.padStart(8) : oneLine(cell))).join('  '),
  );
  return [heading, ...lines].join('\n');
}

function usedDefinitions(uses: Use[]): string {
  const rows = uses
    .filter(({ count }) => count > 0)
    .sort((a, b) => sum(b.times) - sum(a.times))
    .map(({ definition, count, times }) => [
      String(count),
      ...[sum(times), sum(times) / times.length].map((time) => (times[0] ? timeOf(time) : '-')),
      definition.pattern.source,
    ]);
  return table('Definitions', [['Uses', 'Total', 'Mean', 'Definition'], ...rows]);
}

function slowestScenarios({ scenarios }: Results): string {
  const rows = scenarios
    .filter(({ duration }) => duration > 0)
    .sort((a, b) => b.duration - a.duration)
    .slice(0, SLOWEST_SHOWN)
    .map((one) => [timeOf(one.duration), `${one.pickle.name}  ${placeOf(one)}`]);
  return table('Slowest scenarios', rows);
}

/** The app's own by name. Those of a package are only counted, since nobody can remove them. */
function unusedDefinitions(uses: Use[]): string {
  const unused = uses.filter(({ count }) => count === 0).map(({ definition }) => definition);
  const packages = unused.flatMap(({ sourceReference }) => sourceReference.uri ?? []);
  const lines = [
    ...unused.flatMap(({ sourceReference, pattern }) =>
      sourceReference.uri ? [] : [pattern.source],
    ),
    ...[...new Set(packages)].map(
      (name) =>
        `(${counted(packages.filter((one) => one === name).length, 'definition')} of ${name})`,
    ),
  ];
  const rows = (lines.length > 0 ? lines : ['None']).map((line) => [`  ${line}`]);
  return table('Unused in this run', rows);
}

export const format: Format = ({ write, results }) => ({
  finish() {
    const uses = usesIn(results);
    const sections = [usedDefinitions(uses), slowestScenarios(results), unusedDefinitions(uses)];
    write(`${paragraphs(...sections)}\n`);
  },
});
