// What generated modules import in an app that has tests/helpers/yadda-annotations.js.
export { defineLegacyFeature } from '../legacy/define-legacy-feature.ts';
