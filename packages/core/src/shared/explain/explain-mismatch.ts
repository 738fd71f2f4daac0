// Says why a step has no one definition.
import { isBlockLost } from '../match/lost-block.ts';
import type { Matcher } from '../match/matcher.ts';
import { readableKey } from '../match/readable-key.ts';
import { lineOf } from '../match/step-text.ts';
import type { Step, StepKind } from '../model/feature.ts';
import { indent, paragraphs } from '../text/layout.ts';
import { readerOf, type Reading } from '../wording/read-step.ts';
import { mendedLine } from './mend-step.ts';
import { missingPackage } from './missing-package.ts';
import { nearestSteps } from './nearest-steps.ts';
import { snippetFor } from './snippet.ts';

/** @param keys In their readable form. */
export function explainAmbiguity(keys: string[]): string {
  return `Ambiguous step. These definitions match it equally well:\n${indent(keys.join('\n'))}`;
}

export function explainReadings(readings: Reading[]): string {
  const lines = readings.map(({ step }) => lineOf(step));
  const keys = readings.map(({ match: { definition } }) =>
    readableKey(definition.key, definition.findTerm),
  );
  if (new Set(lines).size < lines.length) return explainAmbiguity(keys);
  return `Ambiguous step. Write the one of these that you mean:\n${indent(lines.join('\n'))}`;
}

function wrongKeyword(step: Step, matcher: Matcher): string | undefined {
  const [match, another] = matcher.match({ ...step, kind: 'Any' });
  if (!match || another || isBlockLost(match, step)) return undefined;
  const { keyword } = match.definition;
  const what =
    step.kind === 'Then' && keyword === 'Given'
      ? 'These words set something up, and so cannot be a check'
      : `Only the keyword is wrong: this is defined as a ${keyword} step`;
  return `${what}.\n${indent(`${keyword} ${step.text}`)}`;
}

/** @param kind What the step's kind comes to, where its keyword is And, But or `*`. */
export function explainUndefined(step: Step, matcher: Matcher, kind: StepKind = step.kind): string {
  const reader = readerOf(matcher);
  const mended = mendedLine(step, kind, reader);
  const keywordHint = !mended && wrongKeyword(step, matcher);
  if (keywordHint) return `Undefined step. ${keywordHint}`;
  const near = mended ? [] : nearestSteps(step, kind, reader);
  return paragraphs(
    mended ? `Undefined step. Did you mean: ${mended}` : 'Undefined step.',
    near.length > 0 && `The nearest steps:\n${indent(near.join('\n'))}`,
    !mended && missingPackage(step.text, matcher.definitions),
    `To define it, add this to your step definitions, such as those in tests/yadda/steps:\n${indent(snippetFor(step, kind, matcher.dictionary))}`,
  );
}
