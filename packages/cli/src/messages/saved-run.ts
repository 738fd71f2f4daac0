// Reads a report that `--format message` has saved.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Envelope } from '@cucumber/messages';
import { UsageError } from '../command-line/usage-error.ts';
import { runInfoIn, type Shard } from './run-info.ts';

export interface SavedRun {
  file: string;
  envelopes: Envelope[];
  shard?: Shard;
  isCutShort: boolean;
}

function parse(line: string): Envelope | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return value?.constructor === Object ? value : undefined;
  } catch {
    return undefined;
  }
}

// Line by line, since a report with snapshots can outgrow the longest string.
async function* linesOf(file: string): AsyncGenerator<string> {
  try {
    yield* createInterface({ input: createReadStream(file), crlfDelay: Infinity });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(
      code === 'ENOENT' ? `There is no file ${file}.` : `${file} cannot be read: ${message}`,
    );
  }
}

export async function readSavedRun(file: string): Promise<SavedRun> {
  const envelopes: Envelope[] = [];
  const refusal = (line: number): UsageError =>
    new UsageError(
      `${file}:${line} is not a Cucumber Message. Save reports with --format message:FILE.`,
    );
  let number = 0;
  let brokenLine: number | undefined;
  for await (const line of linesOf(file)) {
    number++;
    if (line.trim() === '') continue;
    // Only the last line may be broken off.
    if (brokenLine) throw refusal(brokenLine);
    const envelope = parse(line.trim());
    if (envelope) envelopes.push(envelope);
    else if (line.startsWith('{')) brokenLine = number;
    else throw refusal(number);
  }
  if (envelopes[0] && !envelopes.some(({ meta }) => meta)) throw refusal(1);
  return {
    file,
    envelopes,
    shard: envelopes.map(runInfoIn).find(Boolean)?.shard,
    isCutShort: !envelopes.some(({ testRunFinished }) => testRunFinished),
  };
}
