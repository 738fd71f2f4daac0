// A library made of a step hash.
import { argumentCount, convertCaptures } from '../match/convert.ts';
import { explainAmbiguity, explainUndefined, keyOnOneLine } from '../explain/explain-mismatch.ts';
import { fillBody } from '../match/fill-body.ts';
import { Matcher, type Match } from '../match/matcher.ts';
import { UNMATCHED } from '../match/standing.ts';
import { misnamedTerms } from '../match/terms.ts';
import { fillText, type Variables } from '../match/variables.ts';
import type { Step } from '../model/feature.ts';
import type { ScenarioContext } from '../model/scenario-context.ts';
import { callStep } from '../steps/call-step.ts';
import { expectsCallback, hasRoomFor } from '../steps/function-source.ts';
import { dataTable } from '../steps/data-table.ts';
import { gherkinBodyOf } from '../steps/gherkin-steps.ts';
import type { Dictionary, StepFunction, StepHash } from '../steps/step-hash.ts';
import { messageOf } from '../text/describe-value.ts';
import type { Library, ResolvedStep, Unresolved } from './library.ts';

function blockArguments({ docString, table }: Step, variables: Variables): unknown[] {
  const fill = (text: string): string => fillText(text, variables);
  return [
    ...(docString === undefined ? [] : [fill(docString)]),
    ...(table ? [dataTable(table.map((row) => row.map(fill)))] : []),
  ];
}

function invoke(stepFunction: StepFunction, context: ScenarioContext, args: unknown[]): unknown {
  if (!expectsCallback(stepFunction, args.length)) return callStep(stepFunction, context, args);
  throw new Error(
    'A hash step gets no callback such as `next`. Remove its last parameter, and make the function async or return a promise.',
  );
}

export function resolveMatch(match: Match, step: Step): ResolvedStep | Unresolved {
  const { definition, captures, leavesBlock } = match;
  const { key, slots, stepFunction } = definition;
  const body = gherkinBodyOf(stepFunction);
  const blocks = leavesBlock ? blockArguments(step, new Map()).length : 0;
  if (leavesBlock && (body || !hasRoomFor(stepFunction, argumentCount(slots) + blocks))) {
    const [block, term] = step.table ? ['table', '$table'] : ['doc string', '$text'];
    const mend = body ? `End its title with \\n${term}` : 'Give its function a last parameter';
    return {
      problem: 'failed',
      message: `Nothing receives this step's ${block}. ${mend}, or remove the ${block}.\n\nDefinition: ${keyOnOneLine(key)}`,
    };
  }
  try {
    return {
      key,
      retry: definition.retry,
      body: body && { path: body.path, steps: fillBody(body, match) },
      async prepare({ variables }) {
        const values = await convertCaptures(slots, captures, variables, step);
        return leavesBlock ? [...values, ...blockArguments(step, variables)] : values;
      },
      invoke: (context, args) => invoke(stepFunction, context, args),
    };
  } catch (error) {
    return { problem: 'failed', message: messageOf(error) };
  }
}

const matchers = new WeakMap<StepHash, Matcher>();

/** Builds each hash once. Throws if the hash or the dictionary has a broken entry. */
export function matcherFor(hash: StepHash, dictionary: Dictionary): Matcher {
  const known = matchers.get(hash);
  const matcher = known?.dictionary === dictionary ? known : new Matcher(hash, dictionary);
  matchers.set(hash, matcher);
  const problems = [...misnamedTerms(dictionary), ...matcher.broken.map(({ message }) => message)];
  if (problems.length > 0) throw new Error([...new Set(problems)].join('\n\n'));
  return matcher;
}

export function hashLibrary(matcher: Matcher): Library {
  return {
    resolve(step, kind) {
      const matches = matcher.match(step);
      const [match] = matches;
      if (!match) return { problem: 'undefined', message: explainUndefined(step, matcher, kind) };
      if (matches.length === 1) return resolveMatch(match, step);
      return {
        problem: 'ambiguous',
        message: explainAmbiguity(matches.map(({ definition }) => definition.key)),
      };
    },
    standingOf: (step) => matcher.match(step)[0] ?? UNMATCHED,
    keys: () => matcher.definitions.map(({ key }) => key),
    packageOf: (wanted) => matcher.definitions.find(({ key }) => key === wanted)?.package,
  };
}
