// What the prompt answers: lines for a person, or one line of JSON for each entry.
import { indent } from '@ember-yadda/core/-private/events';
import { print } from '../command-line/print.ts';
import type { Screen, Style } from '../formats/screen.ts';
import { asPlainText } from '../formats/terminal-text.ts';

/** With its `input`, this is what `--json` prints. Its keys are kept for good. */
export interface Reply {
  status: 'passed' | 'failed' | 'skipped' | 'undefined' | 'ambiguous';
  message?: string;
  remarks?: string[];
  url?: string;
  outline?: string;
  labels?: string[];
  steps?: string[];
  /** `path:line` */
  saved?: string;
}

export function showReply(screen: Screen, reply: Reply, heading: string): void {
  const { status, message = heading, remarks = [], outline, url, steps } = reply;
  const dim = (text: string): string => screen.paint('dim', indent(asPlainText(text)));
  const [symbol, style]: [string, Style] = status === 'passed' ? ['✓', 'green'] : ['✗', 'red'];
  const listing = outline === undefined ? steps : [url ?? 'No URL has been visited.', outline];
  if (listing) screen.line(asPlainText(listing.filter(Boolean).join('\n')));
  else screen.line(`${screen.paint(style, symbol)} ${asPlainText(message)}`);
  for (const remark of remarks) screen.line(dim(remark));
}

export function printAsJson(input: string, reply: Reply): Promise<void> {
  // JSON leaves these as they are, and a terminal or a reader of lines might not.
  const escaped = JSON.stringify({ input, ...reply }).replace(
    /[\p{Cc}\p{Zl}\p{Zp}]/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return print(escaped);
}
