// The browser's console, cut down to what helps with a failure.
import { asPlainText, counted } from './terminal-text.ts';

const ENTRY = /\n(?=(?:log|warn|error|info|group): )/;
const FRAMES = /\n\s+at .*|\n.*@https?:.*/g;
const MOST_ENTRIES = 20;
const MOST_LINES = 10;

const isDeprecation = (entry: string): boolean => /^\w+: DEPRECATION: /.test(entry);

/** Without stacks, by which repeats would differ. */
function entriesIn(logs: string[]): string[] {
  return logs
    .flatMap((log) => log.split(ENTRY))
    .map((entry) => entry.replace(FRAMES, '').trimEnd());
}

function countRepeats(entries: string[]): [entry: string, count: number][] {
  const counts = new Map<string, number>();
  for (const entry of entries) counts.set(entry, (counts.get(entry) ?? 0) + 1);
  return [...counts];
}

function shorten([entry, count]: [string, number]): string {
  const [first, ...others] = entry.split('\n');
  const lines = isDeprecation(entry) ? [] : others.slice(0, MOST_LINES);
  const isCut = !isDeprecation(entry) && others.length > MOST_LINES;
  return [
    `${first}${count > 1 ? `  (${count} times)` : ''}`,
    ...lines,
    ...(isCut ? ['…'] : []),
  ].join('\n');
}

/** Of many entries, errors come before deprecations, and late ones before early ones. */
export function logOfFailure(logs: string[]): string | undefined {
  const entries = countRepeats(entriesIn(logs));
  if (entries.length === 0) return undefined;
  const rank = ([entry]: [string, number]): number =>
    Number(entry.startsWith('error: ')) - Number(isDeprecation(entry));
  const kept = new Set(entries.toSorted((a, b) => rank(a) - rank(b)).slice(-MOST_ENTRIES));
  const lines = entries.filter((entry) => kept.has(entry)).map(shorten);
  if (kept.size < entries.length) lines.push(`and ${entries.length - kept.size} more`);
  return asPlainText(['Browser log:', ...lines].join('\n').replaceAll('\n', '\n  '));
}

export function sumOfLogs(logs: string[]): string | undefined {
  const entries = entriesIn(logs);
  if (entries.length === 0) return undefined;
  const deprecations = entries.filter(isDeprecation);
  const distinct = new Set(deprecations.map((entry) => entry.split('\n')[0])).size;
  const among =
    deprecations.length > 0
      ? `, among them ${counted(deprecations.length, 'deprecation')} (${distinct} distinct)`
      : '';
  return `${counted(entries.length, 'browser log message')} not shown${among}. To see all: ember-yadda test --browser-log`;
}
