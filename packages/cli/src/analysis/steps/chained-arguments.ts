import { chainedKey } from '@ember-yadda/core/-private/analysis';
import type { Argument } from './argument.ts';
import type { ChainedLibrary } from './yadda-model.ts';

/** The chained steps that match a step's text, each with what it would capture. */
export function chainedMatches(
  { real, dictionary }: ChainedLibrary,
  text: string,
): { key: string; arguments: () => Argument[] }[] {
  return [...real.find_compatible_macros(text)].map((macro) => ({
    key: chainedKey(macro.toString()),
    arguments() {
      // Yadda forgets which term a group came from, but our terms have converters of their own.
      const terms = new Map<unknown, string>();
      dictionary.real.each(
        (name, { converters }) => name.startsWith('opinionated') && terms.set(converters[0], name),
      );
      const { pattern, converters } = dictionary.real.expand(macro.toString());
      const groups = new RegExp(pattern).exec(text)?.slice(1) ?? [];
      return [...converters].map((converter) => ({
        term: terms.get(converter),
        text: groups.splice(0, converter.length - 1)[0],
      }));
    },
  }));
}
