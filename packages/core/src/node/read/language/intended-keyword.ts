// Tells a mistyped step keyword from the first word of ordinary prose.
import { distance } from 'fastest-levenshtein';
import { isOneTypoApart } from '../../../shared/text/nearest.ts';
import type { Vocabulary } from './vocabulary.ts';

// Words and names one typo away from Given, When, Then, And or But.
const ENGLISH_WORDS = new Set(
  `give gives giver givens liven riven gwen owen
   whew whey whet wen wren whens hen chen shen
   the they them than thin thee ten teen thew theo thea
   an any ad add aid end ant ana ann andy anda band hand land sand wand rand dan ind und amd ans nd
   bat bet bit bot bout bud bug bum bun bus buy bub bust butt buts burt abut brut
   cut gut hut jut nut out put rut tut sut aut ut`.split(/\s+/),
);

// We have no such list for other languages. Their short keywords neighbour too many real words.
const SAFE_LENGTH = 8;

/** The keyword that the first word of a description line was probably meant to be. */
export function intendedKeyword(line: string, vocabulary: Vocabulary): string | undefined {
  const [, word, next] = /^(\p{L}{2,20}:?)\s+(\S+)/u.exec(line) ?? [];
  if (!word || vocabulary.step(line)) return undefined;
  const { given, when, then, and, but } = vocabulary.gherkin;
  const candidates = [...given, ...when, ...then, ...and, ...but]
    .map((keyword) => keyword.trim())
    .filter((keyword) => keyword.length > 2 && isOneTypoApart(word, keyword));
  const keyword = candidates.find((candidate) => candidate[0] === word[0]) ?? candidates[0];
  if (!keyword) return undefined;

  // "Than I should see" is no sentence, though "Than" is a word.
  const isTypo =
    vocabulary.code === 'en'
      ? !ENGLISH_WORDS.has(word.toLowerCase()) || (next === 'I' && word[0] === keyword[0])
      : keyword.length >= SAFE_LENGTH || (keyword.length > 3 && hasSameLetters(word, keyword));
  return isTypo ? keyword : undefined;
}

/** The line with a keyword in place of its first words, if those are at all like one. */
export function withNearKeyword(line: string, vocabulary: Vocabulary): string | undefined {
  if (vocabulary.step(line)?.keyword.match(/^\P{Ll}/u)) return undefined;
  const { given, when, then, and, but } = vocabulary.gherkin;
  const words = line.split(' ');
  const readings = [...given, ...when, ...then, ...and, ...but].flatMap((keyword) => {
    const bare = keyword.trim();
    // The space after it is missing.
    if (line.startsWith(bare) && bare.length > 2)
      return { apart: 1, text: keyword + line.slice(bare.length).replace(/^[:,] ?/, '') };
    const count = bare.split(' ').length;
    const written = words.slice(0, count).join(' ');
    const apart = isOneTypoApart(written, bare)
      ? 1
      : distance(written.toLowerCase(), bare.toLowerCase());
    const isNear = bare.length > 1 && apart <= (bare.length > 3 ? 2 : 1) && words.length > count;
    return isNear
      ? {
          apart: apart + Number(written[0] !== bare[0]) / 2,
          text: keyword + words.slice(count).join(' '),
        }
      : [];
  });
  return readings.sort((a, b) => a.apart - b.apart)[0]?.text;
}

/** True of swapped and doubled letters, which seldom make another word. */
function hasSameLetters(word: string, keyword: string): boolean {
  const lettersOf = (text: string): string => [...new Set(text.toLowerCase())].sort().join('');
  return word.length >= keyword.length && lettersOf(word) === lettersOf(keyword);
}
