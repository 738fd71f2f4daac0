// How a name in a label relates to attributes and to the label map.
import { singularize } from 'inflection';

export const ATTRIBUTE_PREFIX = 'data-test-';

const FOREIGN = /[^\p{L}\p{N}\p{M}\p{Extended_Pictographic}\p{Join_Control}_. -]|^[.-]|[.-]$/u;

/** Why a text cannot be a name, if it cannot. */
export function nameProblem(name: string): string | undefined {
  if (name === '') return 'a name is missing';
  const foreign = FOREIGN.exec(name)?.[0];
  if (foreign === undefined) return undefined;
  const advice = /^[.#[]/.test(name)
    ? '. Put a CSS selector in backticks, or map a label to it'
    : '';
  return `a name cannot have ${JSON.stringify(foreign)} there${advice}`;
}

/** The attributes that a name may stand for: as written, then its singular. */
export function attributeNames(name: string): string[] {
  const written = name
    .normalize()
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1-$2')
    .replaceAll(' ', '-')
    .toLowerCase();
  const dashed = written.replaceAll('_', '-');
  const lastWord = dashed.lastIndexOf('-') + 1;
  const singulars = singularsOf(dashed.slice(lastWord)).map((s) => dashed.slice(0, lastWord) + s);
  return [...new Set([written, dashed, ...singulars])].map((each) => ATTRIBUTE_PREFIX + each);
}

// Inflection rules miss some words (`Cookies`, `Caches`, `Menus`), and a plural that found nothing
// would let `NO Cookies` pass. So the plain endings are tried as well.
function singularsOf(word: string): string[] {
  if (word === 'news') return [];
  const plain = [/^(.+[^s])s$/, /^(.+(?:[sxzo]|[cs]h))es$/].map((form) => form.exec(word)?.[1]);
  return [singularize(word), ...plain].filter((s): s is string => !!s);
}

/** `data-test-save-button` as `Save-Button`. */
export function labelOfAttribute(attribute: string): string {
  return attribute
    .slice(ATTRIBUTE_PREFIX.length)
    .replace(/(?<=^|-)\p{Ll}/gu, (letter) => letter.toUpperCase());
}

/** What all spellings of a name have in common. */
export function nameKey(name: string): string {
  return name.normalize().toLowerCase().replace(/[ _-]/g, '');
}

/** Whether an attribute's last word is a plural beyond doubt, unlike `status`. */
export function isPlural(attribute: string): boolean {
  const word = attribute.split(/[-_]/).at(-1)!;
  return word !== 'news' && singularize(word) !== word;
}

const PRONOUN =
  /^(?:i|we|you|he|she|it|they|me|us|him|her|them|there|this|that|these|those|more|one|following|(?:any|no|every|some)(?:thing|one|body))$/i;

/** As a name, such a word makes a check on nothing: `I should not see it`. */
export const isPronoun = (name: string): boolean => PRONOUN.test(name);
