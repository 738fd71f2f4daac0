// The record behind `--failed`. Later releases must read it, so fields are only ever added.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../usage-error.ts';
import type { Case, FeatureFile } from './app-features.ts';

/** Without a title and a line, the whole feature has failed. */
export interface PastFailure {
  path: string;
  title?: string;
  line?: number;
}

const FOLDER = '.ember-yadda';
const RECORD = `${FOLDER}/failed.json`;

export function recordFailures(root: string, failures: PastFailure[]): void {
  mkdirSync(join(root, FOLDER), { recursive: true });
  writeFileSync(join(root, FOLDER, '.gitignore'), '*\n');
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

export function lastFailures(root: string): PastFailure[] {
  if (!existsSync(join(root, RECORD)))
    throw new UsageError('--failed needs an earlier run, and there has been none.');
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
