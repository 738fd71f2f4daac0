// Checks a step hash, follows its aliases and compiles its keys.
import RegularExpression from 'yadda/lib/RegularExpression.js';
import { gherkinBodyOf } from '../steps/gherkin-steps.ts';
import { originOf, replacedOriginOf } from '../steps/origin.ts';
import type { Dictionary, StepFunction, StepHash } from '../steps/step-hash.ts';
import { describeValue, messageOf } from '../text/describe-value.ts';
import { nearest } from '../text/nearest.ts';
import { editionOfKey, FIRST_EDITION, withoutEdition } from './editions.ts';
import {
  expandPattern,
  requiredTexts,
  withoutTerms,
  type ExpandedPattern,
  type Slot,
} from './pattern.ts';
import { termsFrom, type FindTerm } from './terms.ts';

export interface Form {
  edition: number;
  regex: RegExp;
  looseRegex?: RegExp;
}

export interface Definition {
  key: string;
  keyword: 'Given' | 'When' | 'Then' | 'Define';
  /** The key without its keyword and edition. */
  pattern: string;
  /** The key's literal words, by which Yadda ranks matches. */
  signature: string;
  requiredTexts: string[][];
  edition: number;
  /** The one of its own edition, and those of the later ones in which it matches more. */
  forms: [Form, ...Form[]];
  slots: Slot[];
  /** Where its terms are looked for, in this order, before the built-in ones. */
  dictionaries: (Dictionary | undefined)[];
  findTerm: FindTerm;
  stepFunction: StepFunction;
  /** The package that it comes from, unless it is the app's own. */
  package?: string;
  /** Whether it is the app's own, and has the key of a package's step. */
  isReplacement: boolean;
  /** Whether it is tried again under `realistic`. */
  retry?: boolean;
}

export interface BrokenDefinition {
  key: string;
  message: string;
}

export function anchored(source: string): RegExp {
  return new RegExp(`^(?:${source})$`);
}

export function signatureOf(pattern: string): string {
  return new RegularExpression(withoutTerms(pattern)).without_expressions();
}

function followAliases(hash: StepHash, key: string): [key: string, stepFunction: StepFunction] {
  const chain = [key];
  let [current, value]: [string, unknown] = [key, hash[key]];
  while (typeof value === 'string') {
    if (chain.includes(value))
      throw new Error(`Its aliases form a cycle: ${[...chain, value].join(' -> ')}`);
    if (!Object.hasOwn(hash, value)) {
      const others = Object.keys(hash).filter((other) => !chain.includes(other));
      const hint = nearest(value, others, 1).map((other) => ` The nearest is "${other}".`);
      throw new Error(`It is an alias of "${value}", but no step has that key.${hint.join('')}`);
    }
    chain.push(value);
    [current, value] = [value, hash[value]];
  }
  if (typeof value === 'function') return [current, value as StepFunction];
  throw new Error(`Its value is ${describeValue(value)}, not a function or another step's key.`);
}

function formOf({ source, looseSource }: ExpandedPattern, edition: number): Form {
  // Later labels hold quotes themselves: bare ones before them would be ambiguous, and slow to refuse.
  const isLoose = looseSource !== undefined && edition === FIRST_EDITION;
  return {
    edition,
    regex: anchored(source),
    looseRegex: isLoose ? anchored(looseSource) : undefined,
  };
}

/** What a definition gets from its own hash, from its alias's target, and from the steps that those replace. */
function settingsOf(
  hash: StepHash,
  key: string,
  targetKey: string,
  dictionary: Dictionary,
): Pick<Definition, 'dictionaries' | 'package' | 'isReplacement' | 'retry'> {
  const [own, target] = [key, targetKey].map((one) => originOf(one, hash[one]!));
  const [replaced, replacedByTarget] = [key, targetKey].map((one) =>
    replacedOriginOf(one, hash[one]!),
  );
  const inheritsRetry = !target?.package && own?.retry !== false;
  return {
    dictionaries: [
      own?.terms,
      own?.package ? undefined : dictionary,
      target?.terms,
      replacedByTarget?.terms,
      replaced?.terms,
    ],
    package: own?.package,
    isReplacement: replaced !== undefined,
    retry: target?.retry ?? (inheritsRetry ? (replacedByTarget ?? replaced)?.retry : undefined),
  };
}

function compileDefinition(hash: StepHash, key: string, dictionary: Dictionary): Definition {
  const [, keyword, pattern] =
    /^(Given|When|Then|Define)\s+(\S[^]*)$/.exec(withoutEdition(key)) ?? [];
  if (!keyword || !pattern)
    throw new Error('Its key must begin with Given, When, Then or Define, followed by a pattern.');
  const [targetKey, stepFunction] = followAliases(hash, key);
  const settings = settingsOf(hash, key, targetKey, dictionary);
  const findTerm = termsFrom(...settings.dictionaries);
  // Checked before expansion, so that a syntax error shows the pattern as it was written.
  const signature = signatureOf(pattern);
  const edition = editionOfKey(key);
  const own = expandPattern(pattern, findTerm, edition);
  const later = own.laterEditions.map((one): Form => {
    let regex: RegExp | undefined;
    return {
      edition: one,
      // Most definitions never get to be tried in a later edition, whose patterns are long.
      get regex() {
        return (regex ??= anchored(expandPattern(pattern, findTerm, one).source));
      },
    };
  });
  return {
    key,
    keyword: keyword as Definition['keyword'],
    pattern,
    signature,
    requiredTexts: requiredTexts(pattern),
    edition,
    forms: [formOf(own, edition), ...later],
    slots: own.slots,
    findTerm,
    stepFunction,
    ...settings,
  };
}

export function compileDefinitions(
  hash: StepHash,
  dictionary: Dictionary,
): { definitions: Definition[]; broken: BrokenDefinition[] } {
  const definitions: Definition[] = [];
  const broken: BrokenDefinition[] = [];
  for (const [key, value] of Object.entries(hash)) {
    const problem = typeof value === 'function' && gherkinBodyOf(value)?.problem;
    try {
      if (problem) broken.push({ key, message: problem });
      else definitions.push(compileDefinition(hash, key, dictionary));
    } catch (error) {
      broken.push({ key, message: `The step "${key}" is broken. ${messageOf(error)}` });
    }
  }
  return { definitions, broken };
}

/** Whether it is a step of one of our packages, or the app's replacement of a package's step. */
export function isReadyMade({ package: name, isReplacement }: Definition): boolean {
  return isReplacement || name?.startsWith('@ember-yadda/') === true;
}
