import { chainedLibrary, type ChainedSettings } from '../legacy/chained-library.ts';
import { isYaddaLibrary, librariesIn } from '../legacy/library-parts.ts';
import { notingKeys } from '../legacy/yadda-events.ts';
import type { StepHash } from '../steps/step-hash.ts';
import { defaultExportOf, dictionaryOf, type AppFiles } from './app-files.ts';
import { hashLibrary, matcherFor } from '../library/hash-library.ts';
import type { Host } from '../model/host.ts';
import type { Library } from '../library/library.ts';

/** Who the steps are for. But for the wording, only chained steps depend on it. */
export interface LibraryUser extends Pick<
  ChainedSettings,
  'keywords' | 'steps' | 'overlay' | 'wording'
> {
  host?: Host;
  /** Yadda's libraries, where they are made already. */
  libraries?: unknown[];
}

/** The steps for one attempt at a scenario. Throws if the app's files are broken. */
export function loadLibrary(files: AppFiles, user: LibraryUser = {}): Library {
  if (!files.steps) {
    throw new Error(
      "There is no tests/yadda/steps.js. To start with the ready-made steps, create it with this line:\n  export { default } from '@ember-yadda/steps';",
    );
  }
  const dictionary = dictionaryOf(files);
  const { host, libraries, ...settings } = user;
  const steps = libraries ?? files.steps.exports.default;
  if (typeof steps !== 'function' && !isYaddaLibrary([steps].flat()[0]))
    return hashLibrary(
      matcherFor(defaultExportOf(files.steps) as StepHash, dictionary),
      user.wording,
    );

  // A chained step may leave `assert.async()` for a later step to release.
  host?.untrackWork?.();
  const [returned, keys] = notingKeys((): unknown =>
    typeof steps === 'function' ? (steps as (assert?: Assert) => unknown)(host?.assert) : steps,
  );
  const source = `The default export of ${files.steps.path}`;
  return chainedLibrary(librariesIn(returned, source), { ...settings, dictionary, keys });
}
