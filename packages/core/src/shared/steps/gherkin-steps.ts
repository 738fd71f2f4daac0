// The run-time side of a `.steps` file: definitions whose bodies are other steps.
import type { Step } from '../model/feature.ts';
import type { StepFunction, StepHash } from './step-hash.ts';

export interface GherkinBody {
  path: string;
  steps: Step[];
  /** Lines of unclosed dash blocks that begin with a keyword, each with the line that opens its block. */
  inOpenBlocks?: { step: Step; blockLine: number }[];
  /** Why the definition cannot be used. */
  problem?: string;
}

const bodies = new WeakMap<StepFunction, GherkinBody>();

export function gherkinSteps(definitions: [key: string, body: GherkinBody][]): StepHash {
  return Object.fromEntries(
    definitions.map(([key, body]) => {
      const stepFunction = (): never => {
        throw new Error(
          `"${key}" is written in Gherkin, in ${body.path}. Call it with this.run().`,
        );
      };
      bodies.set(stepFunction, body);
      return [key, stepFunction];
    }),
  );
}

export function gherkinBodyOf(stepFunction: StepFunction): GherkinBody | undefined {
  return bodies.get(stepFunction);
}
