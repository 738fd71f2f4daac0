// The synonyms of each ready-made step, for the site's search. A wording rule may work out its step
// from the values that it is given, so each rule is tried with sample values.
import { readableKey } from '../../packages/core/dist/shared/match/readable-key.js';
import { readerOf, rulePhrases } from '../../packages/core/dist/shared/wording/read-step.js';
import { isTellingWord } from '../../packages/core/dist/shared/wording/words.js';
import { matcher, readStep } from './definitions.js';

/** Each rule is tried with each of these. Some apply only to an element of a certain role. */
const LABELS = ['the Post', 'the "Terms" checkbox', 'the "Account" menu'];
const TERM_SAMPLES = ['"/shop"', 'GET', '2', 'seconds', 'twice', 'post'];

function sampleOf({ kind, pattern }, label) {
  if (kind === 'term') return TERM_SAMPLES.find((sample) => pattern.test(sample));
  return { element: label, string: '"/shop"', number: '500', json: '2', free: 'POST' }[kind];
}

function definitionsMeantBy({ definition: { keyword }, parts, ending }) {
  const sentences = LABELS.map((label) =>
    parts.map(({ gap, text }) => (gap ? sampleOf(gap, label) : text)).join(' '),
  );
  const table = ending === ':' ? ':\n| name |\n| Tea |' : '';
  return [...new Set(sentences)]
    .flatMap((text) => readerOf(matcher).read(readStep(`${keyword} ${text}${table}`), keyword))
    .map(({ match }) => match.definition);
}

function addAll(sets, key, words) {
  sets.set(key, new Set([...(sets.get(key) ?? []), ...words]));
}

/** @returns {Map<string, Set<string>>} Words, by the step's form as the step reference prints it. */
export function synonymsByStep() {
  const synonyms = new Map();
  const wordsByRule = new Map();
  for (const phrase of rulePhrases().where(() => true)) {
    const words = phrase.parts.flatMap(({ gap, word }) =>
      !gap && isTellingWord(word) ? word : [],
    );
    // A rule has up to hundreds of phrases. Reading those that bring no new word takes seconds.
    if (words.every((word) => wordsByRule.get(phrase.definition)?.has(word))) continue;
    for (const { key, findTerm } of definitionsMeantBy(phrase)) {
      addAll(synonyms, readableKey(key, findTerm), words);
      addAll(wordsByRule, phrase.definition, words);
    }
  }
  return synonyms;
}
