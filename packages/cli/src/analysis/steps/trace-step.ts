// Which definitions a step uses, and with what.
import type { Match, Slot, Step } from '@ember-yadda/core/-private/analysis';
import type { Entry } from '../evaluate/values.ts';
import { hasUnknownTerm } from './stand-ins.ts';
import type { StepSet } from './step-set.ts';

export interface Argument {
  /** The term that took it, if one did. */
  term?: string;
  /** As written. Undefined for an optional part that is left out. */
  text: string | undefined;
}

export interface Trace {
  /** The definition that wins, or those that tie. */
  entries: Entry[];
  arguments: Argument[];
  labels: string[];
  /** For a definition written in Gherkin. */
  body?: { path: string; steps: Step[] };
  /** False where a term with an unknown pattern took part. */
  isCertain: boolean;
}

function argumentsIn(slots: Slot[], match: Match, name?: string): Argument[] {
  return slots.flatMap(({ group, term, inner }) =>
    term && !('read' in term) && !term.converter
      ? argumentsIn(inner, match, term.name)
      : [{ term: term?.name ?? name, text: match.captures[group] }],
  );
}

function labelsIn(slots: Slot[], match: Match): string[] {
  return slots.flatMap(({ group, term, inner }) =>
    term && 'read' in term && /^(?:opinionatedE|e)lement$/.test(term.name)
      ? (match.captures[group] ?? [])
      : labelsIn(inner, match),
  );
}

export function traceStep(step: Step, set: StepSet): Trace {
  const resolved = set.library.resolve(step);
  const matches = set.matcher.match(step);
  const keys = 'key' in resolved ? [resolved.key] : matches.map(({ definition }) => definition.key);
  const match = keys.length === 1 && matches.find(({ definition }) => definition.key === keys[0]);
  const isCertain = !matches.some(({ definition }) => hasUnknownTerm(definition));
  return {
    entries: keys.flatMap((key) => set.entries.get(key) ?? []),
    arguments: match ? argumentsIn(match.definition.slots, match) : [],
    labels: match && isCertain ? labelsIn(match.definition.slots, match) : [],
    body: 'key' in resolved ? resolved.body : undefined,
    isCertain,
  };
}
