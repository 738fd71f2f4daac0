import { existsSync } from 'node:fs';
import { findAppRoot } from '@ember-yadda/core/-private/reader';
import { UsageError } from '../command-line/usage-error.ts';
import { AppAnalysis } from './app-analysis.ts';

/** The app that the paths lie in, or without paths the one around the working directory. */
export function openApp(paths: string[] = []): AppAnalysis {
  const missing = paths.find((path) => !existsSync(path));
  if (missing) throw new UsageError(`There is no file or folder ${missing}.`);
  const [root, another] = new Set((paths.length > 0 ? paths : ['.']).map(findAppRoot));
  if (!root)
    throw new UsageError('There is no package.json here or above. Run this in an Ember app.');
  if (another)
    throw new UsageError(
      `The paths belong to two apps, ${root} and ${another}. Run the command once for each app.`,
    );
  return new AppAnalysis(root);
}
