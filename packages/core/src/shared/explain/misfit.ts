// A loose phrase, such as `there is a <type>`, also fits steps that the app has yet to define.
import type { Step, StepKind } from '../model/feature.ts';
import { indent, paragraphs } from '../text/layout.ts';
import { snippetFor } from './snippet.ts';

class Misfit extends Error {}

/**
 * The error for a step that fits your pattern, and yet is not yours. It fails as an undefined step
 * does, with a snippet.
 * @example if (!themes.includes(name)) throw notThisStep(`There is no theme "${name}".`);
 */
export function notThisStep(reason: string): Error {
  return new Misfit(reason);
}

export const isMisfit = (thrown: unknown): thrown is Error => thrown instanceof Misfit;

export function explainMisfit(reason: Error, step: Step, kind: StepKind, key: string): string {
  return paragraphs(
    reason.message,
    `The step matched this definition: ${key}`,
    `If it means something else, add this to your step definitions:\n${indent(snippetFor(step, kind, {}))}`,
  );
}
