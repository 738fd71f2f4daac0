import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Options } from '../../shared/model/options.ts';
import { vocabularyOf } from '../read/language/vocabulary.ts';
import { readFeature, type Reading } from '../read/read-feature.ts';
import { FEATURE_EXTENSIONS } from '../app/app-layout.ts';

/** Other tools use `.spec` and `.specification` too. Their files have no feature or scenario. */
export function isForeign({ uri, text, language, errors }: Reading): boolean {
  // A file that was refused before it was decoded may well be a feature.
  if (uri.endsWith('.feature') || (text === '' && errors.length > 0)) return false;
  const vocabularies = [vocabularyOf(language), vocabularyOf('en')];
  return !text
    .split('\n')
    .flatMap((line) => vocabularies.flatMap((words) => words.header(line.trim())?.kinds ?? []))
    .some((kind) => kind === 'feature' || kind === 'scenario');
}

/** The paths of the app's features, from its root. */
export function findFeatures(root: string, options: Options): string[] {
  const patterns = FEATURE_EXTENSIONS.map((extension) => `tests/**/*${extension}`);
  return globSync(patterns, { cwd: root, ignore: ['**/node_modules/**'] })
    .filter(
      (path) =>
        path.endsWith('.feature') ||
        !isForeign(readFeature(readFileSync(join(root, path)), path, options)),
    )
    .sort();
}
