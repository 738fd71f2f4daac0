// Turns what a pattern captured into a step's arguments.
import type { Step } from '../model/feature.ts';
import type { Converter } from '../steps/step-hash.ts';
import type { Slot } from './pattern.ts';
import { fillText, type Variables } from './variables.ts';

export type Captures = readonly (string | undefined)[];

export function argumentCount(slots: Slot[]): number {
  const countOf = ({ term, inner }: Slot): number =>
    !term || 'read' in term || term.converter ? 1 : argumentCount(inner);
  return slots.reduce((count, slot) => count + countOf(slot), 0);
}

function callConverter(converter: Converter, inputs: unknown[]): unknown {
  if (converter.length !== inputs.length + 1) return converter(...inputs);
  return new Promise((resolve, reject) => {
    const next = (error: Error | null, value: unknown): void =>
      error ? reject(error) : resolve(value);
    Promise.resolve(converter(...inputs, next)).catch(reject);
  });
}

export async function convertCaptures(
  slots: Slot[],
  captures: Captures,
  variables: Variables,
  step: Step,
): Promise<unknown[]> {
  const values: unknown[] = [];
  for (const { group, term, inner } of slots) {
    const text = captures[group];
    if (term && !('read' in term) && !term.converter) {
      values.push(...(await convertCaptures(inner, captures, variables, step)));
    } else if (text === undefined) {
      values.push(undefined);
    } else if (!term) {
      values.push(fillText(text, variables));
    } else if ('read' in term) {
      if (text !== term.literal) values.push(term.read(text, variables, step));
    } else if (term.converter) {
      const inputs = await convertCaptures(inner, captures, variables, step);
      values.push(
        await callConverter(
          term.converter,
          inputs.length > 0 ? inputs : [fillText(text, variables)],
        ),
      );
    }
  }
  return values;
}
