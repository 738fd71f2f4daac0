// The flags of `ember-yadda test`, checked.
import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compileTagExpression, type PagePlan } from '@ember-yadda/core/-private/events';
import { findAppRoot } from '@ember-yadda/core/-private/reader';
import { parseRequests, type ReportRequest } from '../formats/report-requests.ts';
import { featuresToLoad } from '../select/find-features.ts';
import { lastFailures } from '../select/last-failures.ts';
import type { Criteria } from '../select/select-scenarios.ts';
import { parseTarget } from '../select/targets.ts';
import { UsageError } from '../command-line/usage-error.ts';

type TextFlag = 'tags' | 'name' | 'retry' | 'order' | 'parallel' | 'shard' | 'dist' | 'trace';
type Flags = Partial<
  Record<TextFlag, string> &
    Record<'failed' | 'bail' | 'watch' | 'browser-log' | 'headed' | 'no-cache', boolean> & {
      format: string[];
    }
>;

export interface TestSettings {
  root: string;
  criteria: Criteria;
  reports: ReportRequest[];
  trace: PagePlan['trace'];
  bail: boolean;
  retries: number;
  parallel: number;
  watch: boolean;
  headed: boolean;
  usesCache: boolean;
  showsLog: boolean;
  /** A build that exists already. */
  dist?: string;
}

function wholeNumber(flag: string, text: string | undefined, least: number): number {
  if (text === undefined) return least;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`--${flag} needs a whole number from ${least} up, not "${text}".`);
}

function shardIn(text: string): Criteria['shard'] {
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, total };
  throw new UsageError(`--shard needs I/N with I from 1 to N, as in 2/4, not "${text}".`);
}

function seedIn(order: string): string {
  const match = /^random(?::(.+))?$/.exec(order);
  if (!match) throw new UsageError(`--order takes random or random:SEED, not "${order}".`);
  return match[1] ?? String(randomInt(1e6));
}

function tagsIn(expression: string): Criteria['tags'] {
  try {
    return compileTagExpression(expression);
  } catch (error) {
    throw new UsageError(`--tags: ${(error as Error).message}`);
  }
}

function distIn(folder: string): string {
  if (existsSync(join(folder, 'tests'))) return resolve(folder);
  throw new UsageError(`--dist needs a test build, and ${folder} has no tests/ folder.`);
}

/** A saved run is recorded too, so that `ember-yadda report` can make a trace of it. */
function traceFor(reports: ReportRequest[], text: string | undefined): PagePlan['trace'] {
  const isUsed = reports.some(({ name }) => name === 'trace' || name === 'message');
  if (text === undefined) return isUsed ? 'failed' : undefined;
  if (text !== 'failed' && text !== 'all' && text !== 'off')
    throw new UsageError(`--trace takes failed, all or off, not "${text}".`);
  if (text === 'off') return undefined;
  if (isUsed) return text;
  throw new UsageError(
    `--trace ${text} needs a report to put the pages in. Add --format trace:trace.html.`,
  );
}

export async function settingsFrom(operands: string[], flags: Flags): Promise<TestSettings> {
  const { tags, name, shard, order, dist, watch = false, bail = false, headed = false } = flags;
  // An unset variable in a CI script must not select everything.
  const blank = (['tags', 'name', 'dist'] as const).find((flag) => flags[flag]?.trim() === '');
  if (blank) throw new UsageError(`--${blank} is empty. Give it a value, or leave it out.`);
  const clash = (['parallel', 'shard', 'dist'] as const).find((flag) => watch && flags[flag]);
  if (clash) throw new UsageError(`--watch cannot be combined with --${clash}.`);
  const hasDisplay =
    process.platform !== 'linux' ||
    ['DISPLAY', 'WAYLAND_DISPLAY'].some((name) => process.env[name]);
  if (headed && !hasDisplay)
    throw new UsageError('--headed needs a display, and DISPLAY is not set.');
  const root = findAppRoot('.');
  if (!root) throw new UsageError('Run this in an Ember app: there is no package.json here.');

  const features = featuresToLoad(root);
  const reports = await parseRequests(flags.format);
  return {
    root,
    bail,
    watch,
    headed,
    usesCache: !flags['no-cache'],
    showsLog: flags['browser-log'] ?? false,
    retries: wholeNumber('retry', flags.retry, 0),
    parallel: wholeNumber('parallel', flags.parallel, 1),
    dist: dist && distIn(dist),
    reports,
    trace: traceFor(reports, flags.trace),
    criteria: {
      name,
      targets: operands.map((operand) => parseTarget(operand, root, features)),
      tags: tags === undefined ? undefined : tagsIn(tags),
      shard: shard === undefined ? undefined : shardIn(shard),
      seed: order === undefined ? undefined : seedIn(order),
      failures: flags.failed ? lastFailures(root) : undefined,
    },
  };
}
