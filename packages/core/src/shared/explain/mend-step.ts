// Tries the slips that newcomers make, to find the step that was meant.
import { ARTICLES, ORDINALS, PREPOSITIONS } from '../labels/label-pattern.ts';
import { parseLabel } from '../labels/parse-label.ts';
import { ROLES } from '../labels/roles.ts';
import { isMisspelling, nearest } from '../text/nearest.ts';
import { QUOTED, withoutQuoted } from '../text/quoted.ts';
import { vocabularyOf } from './step-words.ts';
import type { Step } from '../model/feature.ts';
import { anchored } from '../match/definitions.ts';
import type { Matcher } from '../match/matcher.ts';
import { expandPattern } from '../match/pattern.ts';
import { blockOf } from '../match/step-text.ts';

/** Matching with any text for a label can take quadratic time. */
export const LONGEST_MENDED = 500;

const GRAMMAR_WORD = new RegExp(
  `^(?:${[...ARTICLES, ...ORDINALS, ...PREPOSITIONS].join('|')}|no|not|\\d.*)$`,
  'i',
);

/** What other tools say, and what the ready-made steps say for it. */
const OTHER_WORDS: [RegExp, string][] = [
  [/^I (?:go to|navigate to|open) (?=")/, 'I visit '],
  [/^I (?:go to|navigate to|open|visit) (?=")/, 'I am on '],
  [/^I press ("(?:Enter|Tab|Escape|Space|Backspace|Delete|Arrow\w+)")$/, 'I press the $1 key'],
  [/^I (?:press|tap|follow) (?!.* key\b)/, 'I click '],
  [/^I (?:enter|input) (".*") in(?:to)? /, 'I fill $1 into '],
  [/^I see /, 'I should see '],
  [/^the page should( not)? (?:contain|have|show) (?=")/i, 'I should$1 see '],
];

function withDashes(label: string): string {
  return label
    .split(' ')
    .reduce((joined, word, at, words) => {
      if (GRAMMAR_WORD.test(word)) return `${joined} ${word}`;
      const continuesName = at > 0 && !GRAMMAR_WORD.test(words[at - 1]!);
      return joined + (continuesName ? '-' : ' ') + word.charAt(0).toUpperCase() + word.slice(1);
    }, '')
    .trim();
}

/** The shortest text that would be a label, if labels could be any words. */
function looseLabelIn(step: Step, { definitions }: Matcher): string | undefined {
  const labels = definitions.flatMap(({ pattern, findTerm }) => {
    if (!pattern.includes('$element')) return [];
    const { source, slots } = expandPattern(pattern, (name) =>
      name === 'element' ? { pattern: '[^"\\n]+?' } : findTerm(name),
    );
    const group = slots.find(({ term }) => term?.name === 'element')?.group ?? -1;
    return anchored(source).exec(step.text + blockOf(step))?.[group] ?? [];
  });
  return labels.sort((a, b) => a.length - b.length)[0];
}

function isLabel(text: string): boolean {
  try {
    return parseLabel(text).length > 0;
  } catch {
    return false;
  }
}

function withMendedLabel(step: Step, matcher: Matcher): string[] {
  const label = looseLabelIn(step, matcher);
  if (!label) return [];
  const asLabel = (mended: string): string[] => [step.text.replace(label, () => mended)];
  if (/(?:^|\s)[.#[>]|\w[[#]/.test(label) || !isLabel(withDashes(label)))
    return /[.#[>:]/.test(label) ? asLabel(`\`${label}\``) : [];
  // `NO Visible-Posts` would be a guess that can only pass.
  if (/\bnot?\b/i.test(withoutQuoted(step.text))) return [];
  const [, article = '', name, role = ''] =
    /^((?:an?|the) )?([^\s-]+(?: [^\s-]+)*) (button|link|field|heading)$/.exec(label) ?? [];
  const isWords = name !== undefined && !name.split(' ').some((word) => GRAMMAR_WORD.test(word));
  return asLabel(isWords ? `${article}"${name}" ${role}` : withDashes(label));
}

/** The text with one word replaced by a known one, in each way that is likely. */
function respelt(text: string, { definitions }: Matcher): string[] {
  const roleWords = ROLES.flatMap(({ phrase }) => phrase.split(' '));
  const known = new Set([...definitions.flatMap((one) => [...vocabularyOf(one)]), ...roleWords]);
  return [...text.matchAll(new RegExp(`${QUOTED}|\`.*?\`|\\S+`, 'g'))].flatMap(
    ({ 0: word, index }) => {
      const lower = word.toLowerCase();
      const isLike = (other: string): boolean =>
        known.has(lower)
          ? other === lower
          : isMisspelling(lower, other) || isMisspelling(other, lower);
      // `note` for `not` would turn the step round.
      const meant = /^\p{L}+$/u.test(word)
        ? [...known].filter((one) => isLike(one) && !/^not?$/.test(one))
        : [];
      return nearest(lower, meant).map(
        (other) => text.slice(0, index) + other + text.slice(index + word.length),
      );
    },
  );
}

/** The step's text with its quotes, full stop, spelling, verb or label mended, if it then has a definition. */
export function mendedText(step: Step, matcher: Matcher): string | undefined {
  if (step.text.length > LONGEST_MENDED) return undefined;
  const tidy = step.text
    .replace(/[“”„«»]/g, '"')
    .replace(/(?<!\S)['‘](.*?)['’](?![^\s.])/g, '"$1"')
    .replace(/[.!;,]$/, '');
  const quoted = tidy.replace(/(?<= )\/[^\s"]*$/, '"$&"');
  const reworded = OTHER_WORDS.map(([theirs, ours]) => quoted.replace(theirs, ours));
  const isDefined = (text: string): boolean => matcher.match({ ...step, text }).length > 0;
  return (
    [...new Set([tidy, quoted, ...reworded]), ...respelt(tidy, matcher)].find(isDefined) ??
    withMendedLabel({ ...step, text: tidy }, matcher).find(isDefined)
  );
}
