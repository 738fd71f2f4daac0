// A term that nothing defines matches any text, so a step that counts on it may pass by accident.
import { BUILT_IN_TERMS } from '../match/built-in-terms.ts';
import type { Definition } from '../match/definitions.ts';
import { withoutEdition } from '../match/editions.ts';
import type { Slot } from '../match/pattern.ts';
import { terms as kitTerms } from '../steps/common-terms.ts';
import { gherkinBodyOf } from '../steps/gherkin-steps.ts';
import { wholeKey } from '../steps/whole-key.ts';
import { isMisspelling, nearest } from '../text/nearest.ts';

function namesIn(slots: Slot[]): string[] {
  return slots.flatMap(({ term, inner }) => [
    ...(term && !('read' in term) ? [term.name] : []),
    ...namesIn(inner),
  ]);
}

/** `"$name"` is the usual way to take quoted text, and a `.steps` file needs a name for each placeholder. */
function isMeantAsText(name: string, { key, stepFunction }: Definition, known: string[]): boolean {
  if (known.some((other) => isMisspelling(name, other))) return false;
  if (key.includes(`"$${name}"`)) return true;
  return gherkinBodyOf(stepFunction) !== undefined && !Object.hasOwn(kitTerms, name);
}

function adviceOn(name: string, known: string[], markedTwin: Definition | undefined): string {
  if (markedTwin && namesIn(markedTwin.slots).includes(name))
    return `To replace the step of ${markedTwin.package} and get its terms, write its whole key: ${wholeKey(markedTwin.key)}`;
  const current = known.filter((other) => !other.startsWith('opinionated'));
  const advice = Object.hasOwn(kitTerms, name)
    ? "For the ready-made term, import { terms } from '@ember-yadda/core/step-kit' and give { terms } to defineSteps."
    : `The nearest term is $${nearest(name, current, 1)[0]}.`;
  return `${advice} If any text is what you mean, write (.+), or define the term as "(.+)".`;
}

/** One message for each. `others` are the definitions of the same hash. */
export function explainUnknownTerms(definition: Definition, others: Definition[]): string[] {
  const { key, slots, dictionaries } = definition;
  const known = [BUILT_IN_TERMS, ...dictionaries].flatMap((terms) => Object.keys(terms ?? {}));
  return [...new Set(namesIn(slots))]
    .filter((name) => !known.includes(name) && !isMeantAsText(name, definition, known))
    .map((name) => {
      const markedTwin = others.find(
        (other) =>
          other.package !== undefined &&
          other.key !== key &&
          wholeKey(withoutEdition(other.key)) === wholeKey(key),
      );
      return `$${name} is not defined, so it matches any text.\n${adviceOn(name, known, markedTwin)}`;
    });
}
