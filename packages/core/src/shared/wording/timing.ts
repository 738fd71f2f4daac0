// The words that put any check into time: `never`, `for 2 seconds` and `within 2 seconds`.
import { withoutQuoted } from '../text/quoted.ts';
import { digitsOf } from './words.ts';

export type Timing =
  /** With `for 2 seconds`, it goes on watching for that long. */
  { kind: 'never'; milliseconds?: number } | { kind: 'for' | 'within'; milliseconds: number };

const UNITS = { millisecond: 1, ms: 1, second: 1000, minute: 60_000 };
const ENDING = / (for|within) (\w{1,9}(?:\.\d{1,3})?) (millisecond|ms|second|minute)s?\.?$/;

/** The check without those words, if it has them. */
export function splitTiming(text: string): { check: string; timing: Timing } | undefined {
  const [ending, kind, amount = '', unit] = ENDING.exec(text.slice(-50)) ?? [];
  const count = Number(/^an?$/.test(amount) ? 1 : (digitsOf(amount) ?? amount));
  if (ending && count > 0) {
    const milliseconds = count * UNITS[unit as keyof typeof UNITS];
    const check = text.slice(0, -ending.length);
    if (kind === 'for' && hasNever(check))
      return { check: withNot(check), timing: { kind: 'never', milliseconds } };
    return { check, timing: { kind: kind as 'for', milliseconds } };
  }
  return hasNever(text) ? { check: withNot(text), timing: { kind: 'never' } } : undefined;
}

const hasNever = (text: string): boolean =>
  text.includes(' never ') && withoutQuoted(text).includes(' never ');

function withNot(text: string): string {
  return text.replace(/"(?:[^"\\]|\\.)*"|(?<= )never(?= )/g, (found) =>
    found === 'never' ? 'not' : found,
  );
}
