// From the command's criteria to the scenarios that a run must account for.
import { createHash } from 'node:crypto';
import {
  findAnnotation,
  isCI,
  skipReasonIn,
  type Feature,
} from '@ember-yadda/core/-private/events';
import { loadOptions } from '@ember-yadda/core/-private/reader';
import type { Shard } from '../messages/run-info.ts';
import { UsageError } from '../command-line/usage-error.ts';
import { readFeatureFile, type Case, type FeatureFile } from './app-features.ts';
import { divide } from './divide.ts';
import { casesThatFailed, type PastFailure } from './last-failures.ts';
import { shuffle } from './shuffle.ts';
import { casesAtLine, holds, type Target } from './targets.ts';

type Annotations = Feature['annotations'];

/** A scenario has to meet all that are given. */
export interface Criteria {
  targets: Target[];
  tags?: (annotations: Annotations) => boolean;
  name?: string;
  failures?: PastFailure[];
  shard?: Omit<Shard, 'selection'>;
  seed?: string;
}

export interface Selection {
  /** In the order to run them. */
  cases: Case[];
  /** Selected, but kept from running by the `@only` at that place. */
  leftOut?: { cases: Case[]; place: string };
  unreadable: FeatureFile[];
  shard?: Shard;
}

const annotationsOf = ({ file, scenario }: Case): Annotations => [
  ...file.feature.annotations,
  ...scenario.annotations,
];

function isNamed(path: string, { targets, failures }: Criteria): boolean {
  return (
    (targets.length === 0 || targets.some((target) => holds(target.path, path))) &&
    (failures?.some((failure) => failure.path === path) ?? true)
  );
}

function matchingCases(file: FeatureFile, { targets, tags, name, failures }: Criteria): Case[] {
  if (file.cases.length === 0) return [];
  const own = targets.filter(({ path }) => holds(path, file.feature.path));
  const atLines = new Set(own.flatMap(({ lines }) => lines.flatMap((at) => casesAtLine(file, at))));
  const isWhole = own.length === 0 || own.some(({ lines }) => lines.length === 0);
  return (failures ? casesThatFailed(file, failures) : file.cases)
    .filter((one) => isWhole || atLines.has(one))
    .filter((one) => tags?.(annotationsOf(one)) ?? true)
    .filter(({ scenario }) => scenario.title.toLowerCase().includes(name?.toLowerCase() ?? ''));
}

/** In CI the runner fails such a scenario, and runs the others. */
function placeOfOnly(one: Case): string | undefined {
  const annotations = annotationsOf(one);
  const only = findAnnotation(annotations, 'only');
  const counts = only && !isCI() && skipReasonIn(annotations) === undefined;
  return counts ? `${one.file.feature.path}:${only.line}` : undefined;
}

function inShard(cases: Case[], { index, total }: Omit<Shard, 'selection'>): [Case[], Shard] {
  const share = divide(cases, total)[index - 1];
  if (!share && (cases.length > 0 || index > 1))
    throw new UsageError(
      `Shard ${index}/${total} is empty, because the number of selected scenarios is only ${cases.length}. Use fewer shards.`,
    );
  const hash = createHash('sha256');
  for (const { pickle } of cases) hash.update(`${pickle.id} ${pickle.steps.length}\n`);
  return [share ?? [], { index, total, selection: hash.digest('hex').slice(0, 12) }];
}

/** @param paths The features to choose from. */
export function selectScenarios(root: string, paths: string[], criteria: Criteria): Selection {
  const options = loadOptions(root);
  const files = paths
    .filter((path) => isNamed(path, criteria))
    .map((path) => readFeatureFile(root, path, options));
  const matching = files.flatMap((file) => matchingCases(file, criteria));
  const [share, shard] = criteria.shard ? inShard(matching, criteria.shard) : [matching];
  const ordered = criteria.seed === undefined ? share : shuffle(share, criteria.seed);
  // Nobody knows an unreadable file's tags, so no filter excuses it. One shard reports it.
  const unreadable = files.filter(({ cases }) => cases.length === 0 && (shard?.index ?? 1) === 1);

  const place = matching.map(placeOfOnly).find(Boolean);
  if (!place) return { cases: ordered, unreadable, shard };
  const leftOut = { cases: ordered.filter((one) => !placeOfOnly(one)), place };
  return { cases: ordered.filter(placeOfOnly), leftOut, unreadable, shard };
}

export function isEmpty({ cases, leftOut, unreadable }: Selection): boolean {
  const hasScenario = cases.some(({ file }) => file.feature.scenarios.length > 0);
  return !hasScenario && !leftOut?.cases.length && unreadable.length === 0;
}
