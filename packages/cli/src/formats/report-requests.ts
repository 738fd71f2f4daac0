// The `--format NAME[:FILE]` flags.
import { resolve } from 'node:path';
import { nearest } from '@ember-yadda/core/-private/reader';
import type { Flag } from '../command-line/command.ts';
import { UsageError } from '../command-line/usage-error.ts';
import type { Format } from './format.ts';

// Each is loaded only when it is asked for.
const FORMATS: Record<string, () => Promise<{ format: Format }>> = {
  message: () => import('./message.ts'),
  html: () => import('./html.ts'),
  trace: () => import('./trace.ts'),
  junit: () => import('./junit.ts'),
  markdown: () => import('./markdown.ts'),
  usage: () => import('./usage.ts'),
};
const NAMES = Object.keys(FORMATS);

export const FORMAT_FLAG = {
  type: 'string',
  multiple: true,
  value: 'NAME[:FILE]',
  description: `Write a report, repeatable: ${NAMES.join(', ')}`,
} as const satisfies Flag;

export interface ReportRequest {
  name: string;
  format: Format;
  /** Absolute. Without it, the report goes to standard output. */
  file?: string;
}

async function parseRequest(text: string): Promise<ReportRequest> {
  const [, name = '', file] = /^([^:]*)(?::(.*))?$/s.exec(text)!;
  if (!NAMES.includes(name))
    throw new UsageError(
      `Unknown format "${name}". The nearest is "${nearest(name, NAMES)[0]}". There are: ${NAMES.join(', ')}.`,
    );
  if (file === '') throw new UsageError(`--format ${text} needs a file after the colon.`);
  if (file?.endsWith('.feature'))
    throw new UsageError(`--format ${text} would overwrite a feature. Name another file.`);
  return { name, ...(await FORMATS[name]!()), file: file && resolve(file) };
}

export async function parseRequests(texts: string[] = []): Promise<ReportRequest[]> {
  const requests = await Promise.all(texts.map(parseRequest));
  const clash = requests.find(({ file }, at) =>
    requests.slice(0, at).some((other) => other.file === file),
  );
  if (clash)
    throw new UsageError(
      `Two reports would go to ${clash.file ?? 'standard output'}. Give each a file of its own, as in --format html:report.html.`,
    );
  return requests;
}
