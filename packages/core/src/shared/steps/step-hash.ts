import type { ScenarioContext } from '../model/scenario-context.ts';

/* eslint-disable @typescript-eslint/no-explicit-any -- only the key knows the parameters' types */
export type StepFunction = (this: ScenarioContext, ...args: any[]) => unknown;

/** Sync, async, or Node-style with one more parameter for its callback. */
export type Converter = (...args: any[]) => unknown;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** Keys are `Given|When|Then|Define` and a pattern. A value is a function, or another key. */
export type StepHash = Record<string, StepFunction | string>;

export type TermDefinition =
  string | RegExp | Converter | readonly [pattern: string | RegExp, converter: Converter];

/** The shape of `tests/yadda/dictionary.js`. */
export type Dictionary = Record<string, TermDefinition>;
