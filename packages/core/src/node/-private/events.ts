// What the CLI needs to plan a run and to read its results.
export {
  annotationsNamed,
  asWritten,
  findAnnotation,
} from '../../shared/annotations/annotations.ts';
export { setUpFor, skipReasonIn } from '../../shared/annotations/built-in-annotations.ts';
export { compileTagExpression } from '../../shared/annotations/tag-expression.ts';
export { findAppFiles, isFeature } from '../app/app-layout.ts';
export { findFeatures } from '../bundlers/find-features.ts';
export { fixtureFilesOf } from '../generate/fixture-files.ts';
export { isCI } from '../app/is-ci.ts';
export { excludedFeatures } from '../bundlers/test-globs.ts';
export * from '../../shared/events/protocol.ts';
export { impliedKinds, lineOf } from '../../shared/match/step-text.ts';
export { formatTable } from '../../shared/match/table-text.ts';
export type { Annotation, Feature, Scenario, Step, StepKind } from '../../shared/model/feature.ts';
export { scenariosOf } from '../read/scenarios-of.ts';
export { indent, paragraphs } from '../../shared/text/layout.ts';
export { describeAttempts } from '../../shared/events/attempt-report.ts';
export { templatesIn } from '../read/to-feature.ts';
export { isFailedCall, type Call, type CallContent } from '../../shared/events/call.ts';
export type * from '../../shared/events/recorder.ts';
export { isSecretName, MASK, maskParameters, maskUrl } from '../../shared/text/masking.ts';
export { escapeRegExp } from '../../shared/text/escape-regexp.ts';
