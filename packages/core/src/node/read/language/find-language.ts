import { dialects } from '@cucumber/gherkin';
import { nearest } from '../../../shared/text/nearest.ts';
import { YADDA_LOCALISATIONS } from './yadda-localisations.ts';

const CODES_BY_NAME = new Map(
  Object.entries(dialects).flatMap(([code, { name, native }]) =>
    [code, YADDA_LOCALISATIONS[code]?.name ?? name, native].map((known) => [fold(known), code]),
  ),
);

function fold(name: string): string {
  return name.toLowerCase().replaceAll('_', '-');
}

/** Gherkin's code for a language, given the code (`de`) or a name (`German`, `Deutsch`). */
export function findLanguage(name: string): string | undefined {
  return CODES_BY_NAME.get(fold(name));
}

/** What to tell someone who named a language that `findLanguage` does not know. */
export function suggestLanguage(name: string): string {
  const [withoutRegion = ''] = fold(name).split('-');
  const [closest = ''] = nearest(name.slice(0, 40), CODES_BY_NAME.keys());
  const code = findLanguage(withoutRegion) ?? findLanguage(closest) ?? 'en';
  return `Use one of Gherkin's language codes. Did you mean "${code}" (${dialects[code]?.name})?`;
}
