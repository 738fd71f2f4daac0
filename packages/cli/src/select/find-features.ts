import { join } from 'node:path';
import { isFeature } from '@ember-yadda/core/-private/events';
import { filesUnder, pathFrom } from '../files.ts';

/** The paths from the app's root, sorted. */
export function findFeatures(root: string): string[] {
  const paths = filesUnder(join(root, 'tests')).map((file) => pathFrom(root, file));
  return paths.filter(isFeature).sort();
}
