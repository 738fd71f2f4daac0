// Says what to do about an undefined step, in a feature that has chained steps.
import { readableKey } from '../match/readable-key.ts';
import { blockOf, lineOf } from '../match/step-text.ts';
import type { Step, StepKind } from '../model/feature.ts';
import { escapeRegExp } from '../text/escape-regexp.ts';
import { indent, paragraphs } from '../text/layout.ts';
import { nearest } from '../text/nearest.ts';

export function chainedSnippet(step: Step, kind: StepKind): string {
  const hasKeyword = kind !== 'Any' && kind !== 'None';
  // Yadda finds a term even after `\$`.
  const text = escapeRegExp(hasKeyword ? step.text : lineOf(step)).replaceAll('\\$', '[$]');
  const [ending, parameter] = blockOf(step) ? ['\n([^]*)$', 'block'] : ['$', ''];
  return [
    `.${hasKeyword ? kind.toLowerCase() : 'define'}(${JSON.stringify(text + ending)}, function (${parameter}) {`,
    `  throw new Error('This step is not written yet.');`,
    '})',
  ].join('\n');
}

/** @param ofHash What the feature's step hash has to say, if it has one. */
export function explainUnchained(
  step: Step,
  kind: StepKind,
  keys: string[],
  ofHash: string | undefined,
): string {
  const near = nearest(
    lineOf(step).slice(0, 500),
    keys.map((key) => readableKey(key)),
  );
  return paragraphs(
    ofHash ?? 'Undefined step.',
    near.length > 0 && `The nearest chained steps:\n${indent(near.join('\n'))}`,
    ofHash === undefined &&
      `To define it, chain this to the library:\n${indent(chainedSnippet(step, kind))}`,
  );
}
