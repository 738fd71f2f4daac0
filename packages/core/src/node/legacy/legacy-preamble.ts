import type { Options } from '../../shared/model/options.ts';
import { findLanguage } from '../read/language/find-language.ts';
import { YADDA_LOCALISATIONS } from '../read/language/yadda-localisations.ts';
import { literal } from '../syntax/literal.ts';

/** The name of what becomes `yadda.localisation.default`. */
export function localisationFor(language: string): string {
  return YADDA_LOCALISATIONS[findLanguage(language) ?? 'en']?.name ?? 'English';
}

/** The lines that a test module needs for ember-cli-yadda's sake. Most apps need none. */
export function legacyPreamble({ language }: Options, hasLegacyAnnotations: boolean): string[] {
  const localisation = localisationFor(language);
  return [
    ...(hasLegacyAnnotations
      ? ["import { defineLegacyFeature } from '@ember-yadda/core/-private/legacy';"]
      : []),
    ...(localisation === 'English'
      ? []
      : [
          "import { localisation } from '@ember-yadda/core/-private/yadda';",
          `localisation.default = localisation[${literal(localisation)}];`,
        ]),
  ];
}
