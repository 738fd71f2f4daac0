// A step that the reader had to take for description would never run.
import type { DescriptionLine, Keywords, Step } from '../model/feature.ts';
import { parseStep } from '../match/step-text.ts';

export function explainStepInBlock(blockLine: number): string {
  return `This line matches a defined step, but it is in the block that line ${blockLine} opens and nothing closes, so it would never run. Close the block with another line of dashes: above this line if it is a step, or else below the text.`;
}

/** Why a description line looks like a step, if it does. */
export function explainLostStep(
  { text, intendedKeyword, asStep, blockLine }: DescriptionLine,
  keywords: Keywords,
  isDefined: (step: Step) => boolean,
): string | undefined {
  const preamble = 'This line is read as description, so it would never run.';
  if (intendedKeyword) return `${preamble} Did you mean "${intendedKeyword.trim()}"?`;
  const mended = asStep === undefined ? undefined : parseStep(asStep, keywords);
  if (mended && isDefined({ ...mended, kind: 'Any' }))
    return `${preamble} Did you mean "${mended.keyword.trim()}"? If it is prose, make it a # comment.`;
  if (!isDefined({ ...parseStep(text, keywords), kind: 'Any' })) return undefined;
  if (blockLine !== undefined) return explainStepInBlock(blockLine);
  return `${preamble} Yet it matches a defined step: give it a keyword and a scenario, or make it a # comment.`;
}
