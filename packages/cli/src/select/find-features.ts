import { excludedFeatures, findFeatures } from '@ember-yadda/core/-private/events';
import { loadOptions } from '@ember-yadda/core/-private/reader';

/** The paths of the features that the app's build is meant to load. */
export function featuresToLoad(root: string): string[] {
  const features = findFeatures(root, loadOptions(root));
  const excluded = new Set(excludedFeatures(root, features));
  return features.filter((path) => !excluded.has(path));
}
