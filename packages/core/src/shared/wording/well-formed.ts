// A pattern may take a full stop or curly quotes for a part of a value, and then the step means nothing.
import { THIRD_EDITION } from '../match/editions.ts';
import type { Match } from '../match/matcher.ts';
import type { Slot } from '../match/pattern.ts';
import { isJson } from './gaps.ts';
import { isWellFormedLabel } from './label-wording.ts';

/** Whether its labels can be looked up, its JSON can be read, and our bare names are bare. */
export function isWellFormed({ definition, captures }: Match): boolean {
  const isOurs = definition.package?.startsWith('@ember-yadda/');
  const isFine = ({ group, term, inner }: Slot): boolean => {
    const text = captures[group];
    if (text === undefined || !term) return true;
    if (!('read' in term)) {
      // A URL may end in a full stop.
      const isMistyped = /^['“”„«‘’]/.test(text) || (text.endsWith('.') && term.name !== 'url');
      return !(isOurs && isMistyped && !text.includes('\n')) && inner.every(isFine);
    }
    if (term.name === 'json') return captures[0]!.includes('\n') || isJson(text);
    return term.name !== 'element' || text === term.literal || isWellFormedLabel(text);
  };
  return definition.slots.every(isFine);
}

/** Whether a step has to be read again, given its matches as it is written. */
export function needsReading(text: string, matches: Match[]): boolean {
  if (matches.length === 0) return true;
  const isDoubtful = /[.!;]$|(?:^| )['“”„«‘’/]/.test(text) || matches[0]!.edition >= THIRD_EDITION;
  return isDoubtful && !matches.some(isWellFormed);
}
