// What the CLI needs in order to judge features as the browser would.
export { AnnotationError, controlsIn, skipReasonIn } from '../annotations/built-in-annotations.ts';
export { explainMistypedAnnotation } from '../annotations/mistyped-annotation.ts';
export {
  findAppFiles,
  isFeature,
  STEPS_EXTENSION,
  type AppFilePaths,
} from '../build/app-layout.ts';
export { isForeign } from '../build/find-features.ts';
export { localisationFor } from '../generate/legacy-preamble.ts';
export { definitionsIn } from '../generate/steps-file.ts';
export { ATTRIBUTE_PREFIX, nameKey } from '../labels/label-names.ts';
export { parseLabel, type LabelPart } from '../labels/parse-label.ts';
export { chainedKey } from '../library/chained/chained-key.ts';
export { chainedLibrary } from '../library/chained/chained-library.ts';
export { chainedSnippet } from '../library/chained/explain-unchained.ts';
export { dictionaryFor } from '../library/chained/library-terms.ts';
export { notingKeys } from '../library/chained/yadda-events.ts';
export type { YaddaDictionary, YaddaLibrary, YaddaTerm } from '../steps/yadda-types.ts';
export type { Definition } from '../match/definitions.ts';
export { keyOnOneLine } from '../match/explain-mismatch.ts';
export { Matcher, type Match } from '../match/matcher.ts';
export type { Slot } from '../match/pattern.ts';
export { setupDictionary } from '../match/setup-dictionary.ts';
export { impliedKinds, snippetFor } from '../match/snippet.ts';
export { blockOf, lineOf, parseStep } from '../match/step-text.ts';
export { misnamedTerms } from '../match/terms.ts';
export { mentionsVariable } from '../match/variables.ts';
export type { Annotation, Feature, Keywords, Scenario, Step, StepKind } from '../model/feature.ts';
export { scenariosOf } from '../read/scenarios-of.ts';
export type { Failure } from '../events/failure.ts';
export { hashLibrary } from '../library/hash-library.ts';
export type { Library } from '../library/library.ts';
export { loadLibrary } from '../run/load-library.ts';
export { lostSteps, resolveSteps, type Resolution } from '../run/resolve-steps.ts';
export { composeSteps } from '../steps/compose-steps.ts';
export { gherkinSteps, type GherkinBody } from '../steps/gherkin-steps.ts';
export { forgetAliasOrigins, recordOrigin, type Origin } from '../steps/origin.ts';
export type { Dictionary, StepFunction, StepHash } from '../steps/step-hash.ts';
export { describeValue, messageOf } from '../text/describe-value.ts';
export { alignFields, indent, paragraphs } from '../text/layout.ts';
