// A step that the reader had to take for description would never run.
import type { DescriptionLine, Keywords, Step } from '../model/feature.ts';
import { parseStep } from '../match/step-text.ts';

/** Why a description line looks like a step, if it does. */
export function explainLostStep(
  { text, intendedKeyword }: DescriptionLine,
  keywords: Keywords,
  isDefined: (step: Step) => boolean,
): string | undefined {
  const preamble = 'This line is read as description, so it would never run.';
  if (intendedKeyword) return `${preamble} Did you mean "${intendedKeyword.trim()}"?`;
  if (!isDefined({ ...parseStep(text, keywords), kind: 'Any' })) return undefined;
  return `${preamble} Yet it matches a defined step: give it a keyword and a scenario, or make it a # comment.`;
}
