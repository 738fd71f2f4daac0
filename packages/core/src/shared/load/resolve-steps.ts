// Finds the definitions of a scenario's steps before the first one runs.
import { FIRST_EDITION, REWORDED, THIRD_EDITION } from '../match/editions.ts';
import { withoutQuoted } from '../text/quoted.ts';
import { explainLostStep, explainStepInBlock } from '../explain/lost-steps.ts';
import { keepEarliest } from '../match/standing.ts';
import { impliedKinds, lineOf } from '../match/step-text.ts';
import { fillOutsideQuotes, mentionsVariable, type Variables } from '../match/variables.ts';
import type { DescriptionLine, Feature, Scenario, Step, StepKind } from '../model/feature.ts';
import { Failure, type Place } from '../events/failure.ts';
import type { Library, ResolvedStep, Unresolved } from '../library/library.ts';
import type { GherkinBody } from '../steps/gherkin-steps.ts';

export const DEEPEST_NESTING = 50;
export const TOO_DEEP = `Steps are nested more than ${DEEPEST_NESTING} deep. Does one of them run itself?`;

export function placeOf(step: Step, path?: string): Place {
  return { text: lineOf(step), at: path && step.line > 0 ? `${path}:${step.line}` : undefined };
}

export interface Resolution {
  key?: string;
  resolved?: ResolvedStep;
  problem?: Unresolved['problem'];
  failure?: Failure;
}

/** A defined step that a definition in Gherkin would take for the text of a dash block. */
export function lostStepIn(
  { path, inOpenBlocks }: GherkinBody,
  library: Library,
): Failure | undefined {
  const lost = inOpenBlocks?.find(
    ({ step }) => library.standingOf({ ...step, kind: 'Any' }).edition < Infinity,
  );
  return lost && new Failure([placeOf(lost.step, path)], explainStepInBlock(lost.blockLine));
}

function resolveAhead(
  step: Step,
  kind: StepKind,
  path: string,
  library: Library,
  depth: number,
): Resolution {
  const place = placeOf(step, path);
  if (depth > DEEPEST_NESTING)
    return { problem: 'failed', failure: new Failure([place], TOO_DEEP) };
  const resolved = library.resolve(step, kind);
  if ('problem' in resolved) {
    const waitsForValue =
      mentionsVariable(withoutQuoted(step.text)) &&
      library.standingOf(step).edition >= THIRD_EDITION;
    return waitsForValue
      ? {}
      : { problem: resolved.problem, failure: new Failure([place], resolved.message) };
  }

  const lost = resolved.body && lostStepIn(resolved.body, library);
  if (lost) return { key: resolved.key, problem: 'failed', failure: lost.within(place) };

  const { steps = [], path: bodyPath = path } = resolved.body ?? {};
  const kinds = impliedKinds(steps);
  for (const [at, inner] of steps.entries()) {
    const { problem, failure } = resolveAhead(inner, kinds[at]!, bodyPath, library, depth + 1);
    if (failure) return { key: resolved.key, problem, failure: failure.within(place) };
  }
  return { key: resolved.key, resolved };
}

export function resolveSteps(steps: Step[], path: string, library: Library): Resolution[] {
  const kinds = impliedKinds(steps);
  return steps.map((step, at) => resolveAhead(step, kinds[at]!, path, library, 0));
}

/** The step as written, unless its values give it a definition, or one that comes first. */
function withValues(step: Step, library: Library, variables: Variables): Step {
  const { edition } = library.standingOf(step);
  if (edition === FIRST_EDITION) return step;
  const filled = { ...step, text: fillOutsideQuotes(step.text, variables) };
  if (edition === Infinity) return filled;
  return keepEarliest([step, filled], (one) => library.standingOf(one))[0]!;
}

/** As a step is about to run. Only now can a variable stand for a label, a number or other words. */
export function resolveNow(
  step: Step,
  kind: StepKind,
  library: Library,
  variables: Variables,
): ResolvedStep {
  const mayNeedValues = variables.size > 0 && mentionsVariable(step.text);
  const resolved = library.resolve(
    mayNeedValues ? withValues(step, library, variables) : step,
    kind,
  );
  if ('problem' in resolved) throw new Error(resolved.message);
  return resolved;
}

export function lostText({ slips = [] }: Scenario, path: string): Failure[] {
  return slips.map(
    ({ text, line, message }) => new Failure([{ text, at: `${path}:${line}` }], message),
  );
}

/**
 * A phrase of a later edition may be a line of an older feature's story, such as "I go back". So it
 * counts only beside steps that are as new, or beside none. `realistic` is as new as the second edition.
 */
export function lostSteps(
  description: DescriptionLine[],
  { path, keywords, ...feature }: Feature,
  library: Library,
  { steps, realistic = false }: { steps: Step[]; realistic?: boolean },
): Failure[] {
  const isStep = (step: Step, line: DescriptionLine): boolean => {
    const { edition } = library.standingOf(step);
    if (edition === Infinity) return false;
    // It has a keyword and stands where a step would.
    if (line.blockLine !== undefined) return true;
    if (edition === FIRST_EDITION || (realistic && edition < THIRD_EDITION)) return true;
    // The rules make a step of much that is plain prose.
    if (edition === REWORDED && !/["“]/.test(step.text)) return false;
    const isOfFeature = steps.length === 0 && feature.description.includes(line);
    const beside = isOfFeature ? feature.scenarios.flatMap((one) => one.steps) : steps;
    const editions = beside.map((one) => library.standingOf(one).edition);
    return (
      beside.length === 0 ||
      editions.some((one) => one >= Math.min(edition, THIRD_EDITION) && one < Infinity)
    );
  };
  return description.flatMap((line) => {
    const message = explainLostStep(line, keywords, (step) => isStep(step, line));
    return message
      ? [new Failure([{ text: line.text.trim(), at: `${path}:${line.line}` }], message)]
      : [];
  });
}
