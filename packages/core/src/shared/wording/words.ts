// The words that the rules know. To teach them another, add it to its list.
import { NUMBER_WORDS } from '../labels/label-pattern.ts';

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

// Who.

export const PRONOUNS = setOf('i we he she they you');
export const PEOPLE = setOf('user visitor');

// Small words.

export const ARTICLES = setOf('a an the any');
/** They may begin a step, and add nothing. */
export const OPENERS = setOf('and then now next also finally');
/** They may stand before a verb, and add nothing. */
export const ADVERBS = setOf('still now also then just already additionally');
/** The verbs after which `on` adds nothing. */
export const VERBS_WITH_ON = setOf('click double-click right-click tap press');
/** They mean the same before a label, in the ready-made steps. */
export const SCOPE_WORDS = setOf('in within inside');

// Tense and mood.

/** They make a step a check. */
export const MODALS = setOf("should must shall will would 'll");
/** `I expect that …` makes a check of the rest. */
export const VERBS_OF_CHECKING = setOf('expect verify check ensure assert confirm see');
export const FORMS_OF_BE = setOf("be am is are was were been 'm 's 're");
export const FORMS_OF_HAVE = setOf("have has had 've");
export const FORMS_OF_DO = setOf('do does did');
/** They tell how things are, and not what somebody does. */
export const VERBS_OF_STATE = setOf(
  'be have exist own contain hold know belong like want need live remain stay include',
);

export const CONTRACTIONS = new Map([
  ["can't", 'can'],
  ['cannot', 'can'],
  ["won't", 'will'],
  ["shan't", 'shall'],
]);

/** Each verb with its past forms. */
const IRREGULAR_VERBS = `see saw seen, go went gone, choose chose chosen, write wrote written, send sent,
  say said, make made, take took taken, give gave given, get got gotten, find found, leave left, buy bought,
  pay paid, hold held, show shown, hide hid hidden, eat ate eaten, drink drank drunk, keep kept, come came,
  run ran, begin began begun, sell sold, tell told, lose lost, win won, bring brought, build built,
  draw drew drawn, drive drove driven, throw threw thrown, undo undid undone, forget forgot forgotten`;
/** Their past forms are their present one. */
export const UNCHANGING_VERBS = setOf('set put hit cut read reset quit');

const BASES_OF_PAST = new Map(
  IRREGULAR_VERBS.split(/,\s+/).flatMap((forms) => {
    const [base = '', ...past] = forms.split(' ');
    return past.map((form) => [form, base] as const);
  }),
);

export function isPastForm(word: string): boolean {
  return BASES_OF_PAST.has(word) || /[^e]ed$/.test(word);
}

/** The word, and each verb that it may be a form of. Two verbs are one if these overlap. */
export function basesOf(word: string): string[] {
  const [, stem, ending] = /^(.{2,}?)(ies|ied|es|ed|ing|(?<!s)s)$/.exec(word) ?? [];
  const irregular = BASES_OF_PAST.get(word);
  if (irregular) return [word, irregular];
  if (stem === undefined) return [word];
  if (ending === 's') return [word, stem];
  if (ending === 'ies' || ending === 'ied') return [word, `${stem}y`, `${stem}ie`];
  // `logged` is of `log`, while `filled` is of `fill`.
  return [word, stem, `${stem}e`, stem.replace(/([^ls])\1$/, '$1')];
}

/** `2` for `two`. */
export function digitsOf(word: string): string | undefined {
  const number = NUMBER_WORDS.indexOf(word.toLowerCase());
  return number < 0 ? undefined : String(number);
}

/** The words that a rule may add, drop or exchange. */
export const CHANGEABLE = new Set([
  ...[PRONOUNS, PEOPLE, ARTICLES, OPENERS, ADVERBS, MODALS].flatMap((list) => [...list]),
  ...[FORMS_OF_BE, FORMS_OF_HAVE, FORMS_OF_DO, NUMBER_WORDS].flatMap((list) => [...list]),
  ...setOf('not can cannot able longer that expect verify check ensure assert confirm'),
]);

/** Whether every wording of a phrase that has this word has it too, in some form. */
export function isTellingWord(word: string): boolean {
  return /^[a-z][a-z-]{2,}$/.test(word) && !CHANGEABLE.has(word);
}
