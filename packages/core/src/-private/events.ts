// What the CLI needs to plan a run and to read its results.
export { asWritten, findAnnotation } from '../annotations/annotations.ts';
export { skipReasonIn } from '../annotations/built-in-annotations.ts';
export { compileTagExpression } from '../annotations/tag-expression.ts';
export { isFeature } from '../build/app-layout.ts';
export { findFeatures } from '../build/find-features.ts';
export { isCI } from '../build/is-ci.ts';
export { excludedFeatures } from '../build/test-globs.ts';
export * from '../events/protocol.ts';
export type { Feature, Scenario } from '../model/feature.ts';
export { scenariosOf } from '../read/scenarios-of.ts';
export { indent, paragraphs } from '../text/layout.ts';
