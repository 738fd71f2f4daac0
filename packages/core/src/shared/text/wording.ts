const LONGEST_LIST = 20;

/** The text, trimmed, with each run of whitespace as one space. */
export function collapse(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** A value on one line: as JSON, or as a regular expression is written. */
export function quote(value: unknown): string {
  return value instanceof RegExp ? String(value) : (JSON.stringify(value) ?? String(value));
}

/** `no items`, `1 item` or `2 items`. */
export function counted(count: number, noun: string): string {
  return `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a, b, c`, or `none`. A long list is cut short. */
export function listOf(names: string[]): string {
  const spare = names.length - LONGEST_LIST;
  const shown = names.slice(0, LONGEST_LIST).join(', ');
  return spare > 0 ? `${shown} and ${spare} more` : shown || 'none';
}
