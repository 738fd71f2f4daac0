import type { ScenarioContext } from '../model/scenario-context.ts';
import { recordOrigin } from './origin.ts';
import type { Dictionary, StepHash } from './step-hash.ts';
import type { StepParameters } from './step-parameters.ts';

type TypedSteps<Keys extends string, Own> = {
  [Key in Keys]: string | ((this: ScenarioContext, ...args: StepParameters<Key, Own>) => unknown);
};

/**
 * Returns its hash, with each function's parameters typed from the terms in its key.
 *
 * @param options.terms Terms for these steps alone.
 * @param options.package The name of the package that ships the steps. They then ignore the app's
 *   dictionary, and lose ties against the app's steps.
 * @param options.retry Under `realistic`, a step that throws before it has sent any input is
 *   tried again, with its labels looked up anew. It must change nothing in any other way.
 *
 * @example
 * export default defineSteps({
 *   'Then $element should have $integer children'([elements], count) {
 *     this.assert.strictEqual(elements[0]?.children.length, count);
 *   },
 * });
 */
export function defineSteps<
  Keys extends string,
  const Own extends Dictionary = Record<never, never>,
>(
  steps: TypedSteps<Keys, NoInfer<Own>>,
  options?: { package?: string; terms?: Own; retry?: boolean },
): Pick<StepHash, Keys> {
  const hash = steps as Pick<StepHash, Keys>;
  if (options) recordOrigin(hash, options);
  return hash;
}
