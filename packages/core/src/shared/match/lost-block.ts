import type { Step } from '../model/feature.ts';
import { hasRoomFor } from '../steps/function-source.ts';
import { gherkinBodyOf } from '../steps/gherkin-steps.ts';
import { argumentCount } from './convert.ts';
import type { Match } from './matcher.ts';

/** Whether the step has a doc string or a table that neither the pattern nor the function takes. */
export function isBlockLost(
  { definition, leavesBlock }: Match,
  { docString, table }: Step,
): boolean {
  if (!leavesBlock) return false;
  const { slots, stepFunction } = definition;
  const blocks = Number(docString !== undefined) + Number(table !== undefined);
  return !!gherkinBodyOf(stepFunction) || !hasRoomFor(stepFunction, argumentCount(slots) + blocks);
}
