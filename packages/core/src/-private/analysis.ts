// What the CLI needs in order to judge features as the browser would.
export {
  AnnotationError,
  BUILT_IN_ANNOTATIONS,
  controlsIn,
  skipReasonIn,
} from '../annotations/built-in-annotations.ts';
export { explainMistypedAnnotation } from '../annotations/mistyped-annotation.ts';
export {
  findAppFiles,
  findScript,
  isFeature,
  STEPS_EXTENSION,
  type AppFilePaths,
} from '../build/app-layout.ts';
export { definitionsIn } from '../generate/steps-file.ts';
export { ATTRIBUTE_PREFIX, nameKey } from '../labels/label-names.ts';
export { parseLabel, type LabelPart } from '../labels/parse-label.ts';
export type { Definition } from '../match/definitions.ts';
export { keyOnOneLine } from '../match/explain-mismatch.ts';
export { Matcher, type Match } from '../match/matcher.ts';
export type { Slot } from '../match/pattern.ts';
export { impliedKinds, snippetFor } from '../match/snippet.ts';
export { blockOf, lineOf, parseStep } from '../match/step-text.ts';
export { misnamedTerms } from '../match/terms.ts';
export { mentionsVariable } from '../match/variables.ts';
export type { Annotation, Feature, Keywords, Scenario, Step, StepKind } from '../model/feature.ts';
export { scenariosOf } from '../read/scenarios-of.ts';
export type { Failure } from '../run/failure.ts';
export { hashLibrary } from '../run/hash-library.ts';
export type { Library } from '../run/library.ts';
export { loadLibrary } from '../run/load-library.ts';
export { lostSteps, resolveSteps, type Resolution } from '../run/resolve-steps.ts';
export { gherkinSteps, type GherkinBody } from '../steps/gherkin-steps.ts';
export { forgetAliasOrigins, recordOrigin, type Origin } from '../steps/origin.ts';
export type { Dictionary, StepFunction, StepHash } from '../steps/step-hash.ts';
export { messageOf } from '../text/describe-value.ts';
export { alignFields, indent, paragraphs } from '../text/layout.ts';
