// Text in double quotes, as steps and labels write it.

export const QUOTED = '"(?:[^"\\\\\\n]|\\\\.)*"';

export function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(["\\])/g, '$1');
}

export function inQuotes(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

export function withoutQuoted(text: string): string {
  return text.replace(new RegExp(QUOTED, 'g'), '');
}

/** A label in a message. One with quotes of its own gets no more. */
export function quoteLabel(label: string): string {
  return /(?:^| )["`]/.test(label) ? label : `"${label}"`;
}

/** What a step cannot hold between quotes: a line break, a control character or the start of a variable. */
export const UNQUOTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}]|\$(?=\{)/gu;

export const isQuotable = (text: string): boolean => text.search(UNQUOTABLE) < 0;
