// What the CLI needs in order to judge features as the browser would.
export {
  AnnotationError,
  controlsIn,
  skipReasonIn,
} from '../../shared/annotations/built-in-annotations.ts';
export { explainMistypedAnnotation } from '../../shared/annotations/mistyped-annotation.ts';
export { findAppFiles, isFeature, STEPS_EXTENSION, type AppFilePaths } from '../app/app-layout.ts';
export { isForeign } from '../bundlers/find-features.ts';
export { localisationFor } from '../legacy/legacy-preamble.ts';
export { definitionsIn } from '../generate/steps-file.ts';
export { ATTRIBUTE_PREFIX, labelOfAttribute, nameKey } from '../../shared/labels/label-names.ts';
export { parseLabel, withVerbInQuotes, type LabelPart } from '../../shared/labels/parse-label.ts';
export { chainedKey } from '../../shared/legacy/chained-key.ts';
export { chainedLibrary } from '../../shared/legacy/chained-library.ts';
export { chainedSnippet } from '../../shared/legacy/explain-unchained.ts';
export { dictionaryFor } from '../../shared/legacy/library-terms.ts';
export { notingKeys } from '../../shared/legacy/yadda-events.ts';
export type { YaddaDictionary, YaddaLibrary, YaddaTerm } from '../../shared/legacy/yadda-types.ts';
export type { Definition } from '../../shared/match/definitions.ts';
export type { Reading } from '../../shared/wording/read-step.ts';
export { Matcher, type Match } from '../../shared/match/matcher.ts';
export type { Slot } from '../../shared/match/pattern.ts';
export { setupDictionary } from '../../shared/legacy/setup-dictionary.ts';
export { snippetFor } from '../../shared/explain/snippet.ts';
export { blockOf, impliedKinds, lineOf, parseStep } from '../../shared/match/step-text.ts';
export { misnamedTerms, termsFrom, type FindTerm } from '../../shared/match/terms.ts';
export { mentionsVariable } from '../../shared/match/variables.ts';
export type {
  Annotation,
  Feature,
  Keywords,
  Scenario,
  Step,
  StepKind,
} from '../../shared/model/feature.ts';
export { scenariosOf } from '../read/scenarios-of.ts';
export { splitAtPipes } from '../read/table-cells.ts';
export type { Failure } from '../../shared/events/failure.ts';
export { hashLibrary } from '../../shared/library/hash-library.ts';
export type { Library } from '../../shared/library/library.ts';
export { loadLibrary } from '../../shared/load/load-library.ts';
export { lostSteps, resolveSteps, type Resolution } from '../../shared/load/resolve-steps.ts';
export { composeSteps } from '../../shared/load/compose-steps.ts';
export { gherkinSteps, type GherkinBody } from '../../shared/steps/gherkin-steps.ts';
export { forgetOriginsOfKeys, recordOrigin, type Origin } from '../../shared/steps/origin.ts';
export type { Dictionary, StepFunction, StepHash } from '../../shared/steps/step-hash.ts';
export { wholeKey } from '../../shared/steps/whole-key.ts';
export { explainUnknownTerms } from '../../shared/explain/unknown-terms.ts';
export { describeValue, messageOf } from '../../shared/text/describe-value.ts';
export { alignFields, indent, paragraphs } from '../../shared/text/layout.ts';
export { hasGap, patternTree, type PatternNode } from '../../shared/match/pattern-tree.ts';
export { readableKey } from '../../shared/match/readable-key.ts';
export { ROLES } from '../../shared/labels/roles.ts';
