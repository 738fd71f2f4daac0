// A feature as the generator hands it to the browser: plain data, with a line for everything.

/** `Any` is And, But and `*`. `None` is a step without a keyword, which Yadda's dialect allows. */
export type StepKind = 'Given' | 'When' | 'Then' | 'Any' | 'None';

export interface Step {
  /** As written, with its trailing space if it has one, so that `keyword + text` is the line. */
  keyword: string;
  kind: StepKind;
  /** The rest of the line, with placeholders filled. */
  text: string;
  line: number;
  /** A doc string or a dash block. */
  docString?: string;
  table?: string[][];
  /** Where its doc string begins, if that is a template to render. */
  templateLine?: number;
  /** For an And or But that follows a Then and ends its scenario. Nothing is left to set up for. */
  isClosingCheck?: true;
}

export interface Annotation {
  /** As written, without the `@`. */
  name: string;
  /** The text after `=`, trimmed. */
  value?: string;
  line: number;
  /** The line of the feature, rule, scenario or examples that it stands on. */
  ownerLine: number;
}

export interface DescriptionLine {
  text: string;
  line: number;
  /** Set when the line begins with a mistyped keyword: the keyword that was probably meant. */
  intendedKeyword?: string;
  /** The line with a keyword in place of a word that is like one, and may yet be prose. */
  asStep?: string;
  /** For a line that is in an unclosed dash block, and not in a description: where that block opens. */
  blockLine?: number;
}

/** Text that the reading drops or leaves unfilled, although the file is valid. */
export interface Slip {
  line: number;
  /** The text on that line. */
  text: string;
  message: string;
}

/** One test: a scenario, or one example row of an outline. */
export interface Scenario {
  /** Unique within the feature. */
  title: string;
  /** The example row's line, or else the scenario's. */
  line: number;
  /** Those of its rule, its own and those of its examples, in that order. Not the feature's. */
  annotations: Annotation[];
  /** Its own description, and those of its rule and backgrounds: any line could be a lost step. */
  description: DescriptionLine[];
  /** Background steps first. Empty when the scenario has none of its own. */
  steps: Step[];
  /** Only where there are any. */
  slips?: Slip[];
  /** Set for an outline whose examples have no rows. */
  hasNoRows?: true;
}

/** Every step keyword of a language, spelt as in `Step.keyword`. */
export type Keywords = Record<string, Exclude<StepKind, 'None'>>;

export interface Feature {
  /** From the app's root, with forward slashes: `tests/acceptance/posts.feature`. */
  path: string;
  /** The file's name where the feature has no title. */
  title: string;
  line: number;
  annotations: Annotation[];
  description: DescriptionLine[];
  /** For step text that arrives at run time. */
  keywords: Keywords;
  /** One for each pickle, in the same order; then a step-less one for each outline without rows. */
  scenarios: Scenario[];
}
