import type { GherkinBody } from '../steps/gherkin-steps.ts';
import type { Match } from './matcher.ts';
import { mapStepText } from './step-text.ts';

/** The body of a definition written in Gherkin, each `<term>` replaced by the text that it matched. */
export function fillBody(
  { path, steps, inOpenBlocks }: GherkinBody,
  { definition, captures }: Match,
): GherkinBody {
  const fill = (text: string): string =>
    text.replace(/<(\w+)>/g, (placeholder, name: string) => {
      const [slot, another] = definition.slots.filter(({ term }) => term?.name === name);
      if (another) {
        throw new Error(
          `"${definition.key}" has $${name} twice, so ${placeholder} is ambiguous. Give each term its own name.`,
        );
      }
      return slot ? (captures[slot.group] ?? '') : placeholder;
    });
  return {
    path,
    steps: steps.map((step) => mapStepText(step, fill)),
    inOpenBlocks: inOpenBlocks?.map((one) => ({ ...one, step: mapStepText(one.step, fill) })),
  };
}
