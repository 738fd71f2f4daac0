// What the CLI needs of the reader and the options.
export { OptionsError, type Options } from '../../shared/model/options.ts';
export { findAppRoot } from '../options/find-app-root.ts';
export { loadOptions } from '../options/load-options.ts';
export { readFeature, type Reading } from '../read/read-feature.ts';
export { markClosingCheck, toFeature } from '../read/to-feature.ts';
export { vocabularyOf, type Vocabulary } from '../read/language/vocabulary.ts';
export { nearest } from '../../shared/text/nearest.ts';
