// Which definitions a step uses, and with what.
import {
  blockOf,
  impliedKinds,
  lineOf,
  type Library,
  type Match,
  type Slot,
  type Reading,
  type Step,
  type StepKind,
} from '@ember-yadda/core/-private/analysis';
import type { Entry } from '../evaluate/values.ts';
import type { Argument } from './argument.ts';
import { chainedMatches } from './chained-arguments.ts';
import { hasUnknownTerm } from './stand-ins.ts';
import type { StepSet } from './step-set.ts';

export interface Trace {
  /** The definition that wins, or those that tie. */
  entries: Entry[];
  arguments: Argument[];
  labels: string[];
  /** How the step was read, unless it fits as it is written. */
  reading?: Reading;
  /** Whether its meaning depends on the page. */
  isConditional: boolean;
  /** For a definition written in Gherkin. */
  body?: { path: string; steps: Step[] };
  /** False where a term with an unknown pattern took part. */
  isCertain: boolean;
}

type Resolved = ReturnType<Library['resolve']>;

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

function trace(step: Step, resolved: Resolved, set: StepSet): Trace {
  const isWinner = (key: string): boolean => !('key' in resolved) || key === resolved.key;
  const { reading, choose } =
    'key' in resolved ? resolved : ({} as Partial<Extract<Resolved, { key: string }>>);
  const matches = reading
    ? [reading.match]
    : set.matchers.flatMap((matcher) => matcher.match(step));
  const chained = set.chained.flatMap((one) => chainedMatches(one, lineOf(step) + blockOf(step)));
  const keys =
    'key' in resolved
      ? [resolved.key]
      : [...matches.map(({ definition }) => definition.key), ...chained.map(({ key }) => key)];
  const isCertain =
    !set.hasUnknownTerms ||
    (chained.length === 0 && !matches.some(({ definition }) => hasUnknownTerm(definition)));

  const match =
    keys.length === 1 ? matches.find(({ definition }) => isWinner(definition.key)) : undefined;
  const ofChained =
    (keys.length === 1 && chained.find(({ key }) => isWinner(key))?.arguments()) || [];
  const labels = match
    ? labelsIn(match.definition.slots, match)
    : ofChained.flatMap(({ term, text }) => (term === 'opinionatedElement' && text) || []);
  return {
    entries: keys.flatMap((key) => set.entries.get(key) ?? []),
    arguments: match ? argumentsIn(match.definition.slots, match) : ofChained,
    labels: isCertain ? labels : [],
    reading,
    isConditional: choose !== undefined,
    body: 'key' in resolved ? resolved.body : undefined,
    isCertain,
  };
}

/** A library gives the same object for the same step, and several checks ask about each. */
const traces = new WeakMap<Resolved, Trace>();

export function traceStep(
  step: Step,
  set: StepSet,
  kind: StepKind = step.kind,
  library = set.library(),
): Trace {
  const resolved = library.resolve(step, kind);
  if (!traces.has(resolved)) traces.set(resolved, trace(step, resolved, set));
  return traces.get(resolved)!;
}

/** The steps of one scenario, in order. */
export function traceSteps(steps: Step[], set: StepSet): Trace[] {
  const library = set.library();
  const kinds = impliedKinds(steps);
  return steps.map((step, at) => traceStep(step, set, kinds[at], library));
}
