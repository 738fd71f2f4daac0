import type { Definition } from '../match/definitions.ts';
import { withoutQuoted } from '../text/quoted.ts';

const MOCKS = 'Mirage or MSW. Add one to the app, and run: ember generate ember-yadda';
const composing = (library: string, path: string): string =>
  `${library}. Add it to the app, and add the steps of @ember-yadda/${path} to tests/yadda/steps.`;

/** Words that only the steps for one library have, in their keys as in their uses. */
const NEEDS = {
  'the API ': MOCKS,
  ' of type ': MOCKS,
  ' records:': MOCKS,
  ' exist:': MOCKS,
  'the fixtures are ': MOCKS,
  ' authenticated': composing('ember-simple-auth', 'steps/simple-auth'),
  ' be accessible': composing('axe-core', 'steps/axe'),
  ' the dropdown ': composing('ember-power-select', 'steps-power-select'),
  ' the date picker ': composing('ember-power-calendar', 'steps-power-select/power-calendar'),
};

/** For a step that reads like a ready-made one which the app has not composed. */
export function missingPackage(text: string, definitions: Definition[]): string | undefined {
  const bare = withoutQuoted(text);
  const [, need] =
    Object.entries(NEEDS).find(
      ([words]) => bare.includes(words) && !definitions.some(({ key }) => key.includes(words)),
    ) ?? [];
  return need && `There are ready-made steps like this for ${need}`;
}
