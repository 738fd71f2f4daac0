// A definition as `ember-yadda steps` and an editor's hover show it.
import { lineOf, readableKey, type FindTerm } from '@ember-yadda/core/-private/analysis';
import { idOf, type Entry } from '../evaluate/values.ts';
import type { Documentation } from '../scripts/doc-comment.ts';
import type { StepSet } from './step-set.ts';
import type { Argument } from './argument.ts';
import type { Trace } from './trace-step.ts';

/** None for a chained step. */
export function termsOf({ key }: Entry, sets: StepSet[]): FindTerm | undefined {
  const definitions = sets.flatMap(({ matchers }) => matchers).flatMap((one) => one.definitions);
  return definitions.find((definition) => definition.key === key)?.findTerm;
}

export function headingOf(entry: Entry, sets: StepSet[]): string {
  return readableKey(entry.key, termsOf(entry, sets));
}

export function documentationOf({ documentation, value }: Entry): Documentation {
  const { description = '', examples = [] } = documentation?.() ?? {};
  const asAlias = typeof value === 'string' ? `Another way to say: ${readableKey(value)}` : '';
  return { description: description || asAlias, examples };
}

export function describeReading({ reading }: Trace): [name: string, text: string][] {
  if (!reading) return [];
  const others = reading.conditions.map(({ label, isFound, text }): [string, string] => [
    'Or as',
    `${text}   (if ${label} is ${isFound ? '' : 'not '}on the page)`,
  ]);
  return [['Read as', lineOf(reading.step)], ...others];
}

export function describeArguments(values: Argument[]): [name: string, text: string][] {
  return values.map(({ term, text }, at) => [
    term ? `$${term}` : `Group ${at + 1}`,
    text ?? '(left out)',
  ]);
}

/** Each once, though a factory makes its definitions anew for every steps file that calls it. */
export function definitionsIn(sets: StepSet[]): Entry[] {
  const entries = sets.flatMap((set) => [...set.entries.values()]);
  return [...new Map(entries.map((entry) => [idOf(entry), entry])).values()];
}
