// The steps that would fail before the first one runs.
import {
  impliedKinds,
  lineOf,
  paragraphs,
  resolveSteps,
  type Failure,
  type Resolution,
  type Step,
} from '@ember-yadda/core/-private/analysis';
import type { Finding, Rule } from '../finding.ts';
import type { SourceText } from '../place.ts';
import type { StepSet } from '../steps/step-set.ts';
import { traceStep } from '../steps/trace-step.ts';

const RULES: Record<NonNullable<Resolution['problem']>, Rule> = {
  undefined: 'undefined-step',
  ambiguous: 'ambiguous-step',
  failed: 'broken-step',
};

export interface StepsInFile {
  source: SourceText;
  /** From the app's root. */
  path: string;
  set: StepSet;
  /** Why no step of the file is sure to fail, if there is a reason. */
  doubt?: string;
}

function describe(step: Step, { places, details }: Failure): string {
  const inner = places.slice(1).map(({ text, at }) => `It runs: ${text} (${at})`);
  const [headline, ...rest] = details.split('\n');
  return [headline, lineOf(step), ...new Set(inner), ...rest].join('\n');
}

function doubtAbout(
  step: Step,
  { places }: Failure,
  { set, doubt }: StepsInFile,
): string | undefined {
  const isCertain = places.length === 1 ? traceStep(step, set).isCertain : !set.hasUnknownTerms;
  return (
    doubt ?? (isCertain ? undefined : 'it depends on a term whose pattern could not be analysed')
  );
}

export function checkSteps(steps: Step[], context: StepsInFile): Finding[] {
  const { source, path, set } = context;
  return resolveSteps(steps, path, set.library()).flatMap(({ problem, failure }, at): Finding[] => {
    if (!problem || !failure) return [];
    const step = steps[at]!;
    const doubt = doubtAbout(step, failure, context);
    const message = describe(step, failure);
    const isOwn = problem === 'undefined' && failure.places.length === 1;
    return [
      {
        rule: doubt ? 'unverified-step' : RULES[problem],
        place: source.placeOn(step.line),
        message: doubt
          ? paragraphs(
              `This step cannot be checked: ${doubt}.`,
              `Judging by the code that could be analysed: ${message}`,
            )
          : message,
        undefinedStep: isOwn ? { step, kind: impliedKinds(steps)[at]! } : undefined,
      },
    ];
  });
}
