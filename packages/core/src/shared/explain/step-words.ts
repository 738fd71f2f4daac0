// The words of steps and definitions, for telling which are alike.
import type { Definition } from '../match/definitions.ts';
import { expandPattern } from '../match/pattern.ts';
import { isMisspelling } from '../text/nearest.ts';

const MOST_WORDS = 100;

export function wordsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word) => !['a', 'an', 'the', 'i'].includes(word));
}

/** Every word that the definition allows, in alternatives and in its own terms too. */
export function vocabularyOf({ pattern, findTerm }: Definition): Set<string> {
  const { source } = expandPattern(pattern, (name) => {
    const term = findTerm(name);
    return 'read' in term ? { pattern: '' } : term;
  });
  return new Set(wordsOf(source.replace(/\\.|\[.*?\]/g, ' ')));
}

/** Tells whether the text has a word, spelt rightly or nearly so. */
export function wordTest(text: string): (word: string) => boolean {
  const written = wordsOf(text.replaceAll("n't", ' not')).slice(0, MOST_WORDS);
  return (word) => written.some((other) => other === word || isMisspelling(other, word));
}
