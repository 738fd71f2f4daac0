// The record behind `--failed`. Later releases must read it, so fields are only ever added.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeStateFolder, STATE_FOLDER } from '../storage/state-folder.ts';
import { UsageError } from '../command-line/usage-error.ts';
import type { Case, FeatureFile } from './app-features.ts';
import { byFile } from './divide.ts';

/** Without a title and a line, the whole feature has failed. */
export interface PastFailure {
  path: string;
  title?: string;
  line?: number;
}

const RECORD = `${STATE_FOLDER}/failed.json`;

export function recordFailures(root: string, failures: PastFailure[]): void {
  makeStateFolder(root);
  // Shards on one machine may finish together.
  const draft = join(root, `${RECORD}.${process.pid}`);
  writeFileSync(draft, `${JSON.stringify({ version: 1, failures }, null, 2)}\n`);
  renameSync(draft, join(root, RECORD));
}

function failuresIn(json: string): PastFailure[] | undefined {
  try {
    const { failures } = JSON.parse(json) as { failures: PastFailure[] };
    return failures.every(({ path }) => typeof path === 'string') ? failures : undefined;
  } catch {
    return undefined;
  }
}

/** None, where there is no record to go by. */
export function recordedFailures(root: string): PastFailure[] {
  const file = join(root, RECORD);
  return (existsSync(file) && failuresIn(readFileSync(file, 'utf8'))) || [];
}

export function lastFailures(root: string): PastFailure[] {
  if (!existsSync(join(root, RECORD)))
    throw new UsageError(
      '--failed needs an earlier run, and there has been none. Run the tests once without --failed.',
    );
  const failures = failuresIn(readFileSync(join(root, RECORD), 'utf8'));
  if (!failures) throw new UsageError(`${RECORD} is damaged. A run without --failed replaces it.`);
  if (failures.length === 0)
    throw new UsageError('Nothing failed in the last run, so --failed selects no scenario.');
  return failures;
}

/** Mending moves lines, so titles come first. A title that is gone selects its whole feature. */
export function casesThatFailed({ feature, cases }: FeatureFile, failures: PastFailure[]): Case[] {
  const titles = new Set(
    failures.filter(({ path }) => path === feature.path).map(({ title }) => title),
  );
  const found = cases.filter(({ scenario }) => titles.has(scenario.title));
  return found.length < titles.size ? cases : found;
}

/** A feature's scenarios stay together. */
export function failuresFirst(cases: Case[], failures: PastFailure[]): Case[] {
  const groups = [...byFile(cases)].map(([file, own]) => {
    const failed = new Set(casesThatFailed(file, failures));
    return {
      first: own.filter((one) => failed.has(one)),
      rest: own.filter((one) => !failed.has(one)),
    };
  });
  return groups
    .sort((a, b) => Math.sign(b.first.length) - Math.sign(a.first.length))
    .flatMap(({ first, rest }) => [...first, ...rest]);
}
