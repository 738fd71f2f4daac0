// What a line of the tables in this folder looks like, and how one is applied.
import { anchored, compileDefinitions, type Definition } from '../match/definitions.ts';
import { expandPattern, hasTexts } from '../match/pattern.ts';
import type { FindTerm } from '../match/terms.ts';
import { terms } from '../steps/common-terms.ts';

/** On a page where the label finds something, or with `isFound: false` nothing, the step means `text`. */
export interface Condition {
  label: string;
  isFound: boolean;
  text: string;
}

/**
 * A step in the reference's words, without a keyword. The first condition that holds overrules it.
 * Without a `text`, it is the step that the rule was applied to.
 */
export type Meaning = string | { text?: string; conditions: Condition[] };

/**
 * A key as in a step hash, and what a step that fits it means. `$1` is what its first term or group
 * has matched. A function gets those texts, and may decline.
 */
export type Rules = Record<string, string | ((...texts: string[]) => Meaning | undefined)>;

const TERMS = {
  should: 'should(?: not| NOT)?',
  count: 'no|NO|\\d+',
  text: '(?:the )?(?:text|content|words|phrase)',
  scalar: '$string|-?\\d+(?:\\.\\d+)?',
  key: '$string|[\\w+]+',
  scope: '(?: in $element)?',
  path: '$string|$barePath',
  barePath: '/\\S*',
  place:
    '(?:the )?(?:home ?page|front page|start page)|(?:the )?(?:page |URL |url |path |site |route )?$path(?: page| URL| url)?',
  verb: '[A-Z]{3,7}',
  times: terms.times[0],
  storage: '(?:local|session) storage',
  strings: '$string(?:(?:,? and |, )$string)*',
  rules: '"?[\\w-]+"?(?:(?:,? and |, )"?[\\w-]+"?)*',
  number: '\\d+(?:\\.\\d+)?',
  unit: '(?:millisecond|second|minute|hour|day)s?|ms',
  word: '[\\w-]+',
};

/** A real label's pattern is slow to compile, so a rule gets its labels between two marks. */
const MARKED_LABEL = { pattern: '\\0[^\\0]*\\0' };

export class RuleTable {
  readonly definitions: Definition[];
  readonly #rules: Rules;
  readonly #patterns = new Map<string, RegExp>();

  constructor(rules: Rules) {
    const hash = Object.fromEntries(Object.keys(rules).map((key) => [key, () => {}]));
    const { definitions, broken } = compileDefinitions(hash, TERMS);
    if (broken[0]) throw new Error(broken[0].message);
    this.definitions = definitions;
    this.#rules = rules;
  }

  /**
   * None if the text does not fit the rule's key as it stands.
   * @param isMarked Whether each label in the text stands between two `\0`.
   */
  apply(definition: Definition, text: string, isMarked = false): Meaning | undefined {
    const { key, forms, slots, requiredTexts } = definition;
    if (!hasTexts(text, requiredTexts)) return undefined;
    const captures = (isMarked ? this.#withMarkedLabels(definition) : forms.at(-1)!.regex).exec(
      text,
    );
    if (!captures) return undefined;
    const rule = this.#rules[key]!;
    const texts = slots.map(({ group }) => captures[group]?.replaceAll('\0', '') ?? '');
    if (typeof rule === 'function') return rule(...texts);
    return rule.replace(/\$(\d)/g, (_, number: string) => texts[Number(number) - 1]!);
  }

  #withMarkedLabels({ key, pattern, findTerm }: Definition): RegExp {
    if (!this.#patterns.has(key)) {
      const marked: FindTerm = (name) => (name === 'element' ? MARKED_LABEL : findTerm(name));
      this.#patterns.set(key, anchored(expandPattern(pattern, marked).source));
    }
    return this.#patterns.get(key)!;
  }
}
