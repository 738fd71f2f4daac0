import type { StepHash } from '../steps/step-hash.ts';
import { defaultExportOf, dictionaryOf, type AppFiles } from './app-files.ts';
import { hashLibrary, matcherFor } from './hash-library.ts';
import type { Library } from './library.ts';

/** The steps for one attempt at a scenario. Throws if the app's files are broken. */
export function loadLibrary(files: AppFiles): Library {
  if (!files.steps) {
    throw new Error(
      "There is no tests/yadda/steps.js. To start with the ready-made steps, create it with this line:\n  export { default } from '@ember-yadda/steps';",
    );
  }
  return hashLibrary(matcherFor(defaultExportOf(files.steps) as StepHash, dictionaryOf(files)));
}
