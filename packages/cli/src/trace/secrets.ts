// Finds the passwords and tokens of an attempt, and masks them in any text.
import type { PickleStep } from '@cucumber/messages';
import { escapeRegExp, isSecretName, MASK, type Call } from '@ember-yadda/core/-private/events';

/** A body may have been cut off before the closing quote. */
const JSON_TEXT = /"[^"\\]*(?:\\.[^"\\]*)*"?/.source;
const JSON_ENTRY = new RegExp(`(${JSON_TEXT})(?:(\\s*:\\s*)(${JSON_TEXT}|\\d+))?`, 'g');
const QUOTED = /(?:"([^"]+)"|'([^']+)'|“([^”]+)”)/.source;
const PASSWORD = /pass(?:word|phrase|code)/.source;
/** `"Password" with "x"`, `the password "x"`, and `enter "x" in "Password"`. */
const PASSWORDS_IN_STEP = [
  `${PASSWORD}[\\w-]*(?: confirmation)?["'”]?(?: field| input)?(?: with| is| to| as|:)? ${QUOTED}`,
  `(?:enter|typ|fill|writ)\\w* (?:in )?${QUOTED} (?:in|into|for|as) (?:the |my )?["'“]?[\\w -]{0,30}${PASSWORD}`,
].map((source) => new RegExp(source, 'gi'));

export const isSecretHeader = (name: string): boolean =>
  /authorization|cookie|token/i.test(name) || isSecretName(name);

/** Masks the values of keys such as `"password"`, and leaves the rest of the JSON as it is written. */
export function maskJsonValues(text: string): string {
  return text.replace(JSON_ENTRY, (whole, key: string, colon?: string) =>
    colon && isSecretName(key.slice(1, -1)) ? `${key}${colon}"${MASK}"` : whole,
  );
}

function secretsInBody(body: string): string[] {
  const inJson = [...body.matchAll(JSON_ENTRY)].map(([, key = '', , value = '']) => [
    key.slice(1, -1),
    value.replace(/^"|"$/g, ''),
  ]);
  const entries = /^\s*[{[]/.test(body) ? inJson : [...new URLSearchParams(body)];
  return entries.flatMap(([name = '', value = '']) => (isSecretName(name) ? value : []));
}

/** Not in an answer, where `"password": "is too short"` would mask the message on the page too. */
export function secretsSentIn({ url, request }: Call): string[] {
  const headers = request?.headers.filter(([name]) => isSecretHeader(name)) ?? [];
  return [
    // The token is masked without its "Bearer" too. A short value, such as "true", is no token.
    ...headers
      .flatMap(([, value]) => [value, value.split(' ').at(-1)!])
      .filter(({ length }) => length >= 8),
    ...secretsInBody(url.split('?')[1] ?? ''),
    ...secretsInBody(request?.body ?? ''),
  ];
}

function passwordsInTable(rows: string[][]): string[] {
  const [headings = []] = rows;
  return rows.flatMap((cells, row) =>
    cells.filter((_, at) => {
      const isPair = cells.length === 2 && at === 1 && isSecretName(cells[0]!);
      const isInColumn = row > 0 && (at > 0 || cells.length !== 2) && isSecretName(headings[at]!);
      return isPair || isInColumn;
    }),
  );
}

/** By the step's wording, for one that never ran and so has typed nothing. */
export function passwordsWrittenIn({ text, argument }: PickleStep): string[] {
  const rows = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value));
  const matches = PASSWORDS_IN_STEP.flatMap((pattern) => [...text.matchAll(pattern)]);
  return [...matches.map((match) => match.slice(1).join('')), ...passwordsInTable(rows ?? [])];
}

/** A short secret may well be a part of another word, or a whole word of a sentence. */
function patternFor(secret: string): string {
  const source = escapeRegExp(secret);
  if (secret.length >= 10) return source;
  if (secret.length >= 4) return `(?<![\\p{L}\\p{N}])${source}(?![\\p{L}\\p{N}])`;
  return `(?<=["'“])${source}(?=["'”])`;
}

export type Mask = (text: string) => string;

/** Also masks each secret as JSON and a URL spell it. */
export function maskFor(secrets: string[]): Mask {
  const spellings = secrets.flatMap((secret) => {
    const inForm = String(new URLSearchParams({ '': secret })).slice(1);
    return [secret, JSON.stringify(secret).slice(1, -1), inForm, inForm.replaceAll('+', '%20')];
  });
  const sources = [...new Set(spellings)]
    .filter((secret) => secret.trim() !== '')
    .sort((a, b) => b.length - a.length)
    .map(patternFor);
  if (sources.length === 0) return (text) => text;
  const pattern = new RegExp(sources.join('|'), 'gu');
  return (text) => text.replace(pattern, MASK);
}
