// Tries the slips that newcomers make, to find the step that was meant.
import { ARTICLES, ORDINALS, PREPOSITIONS } from '../labels/label-pattern.ts';
import { parseLabel } from '../labels/parse-label.ts';
import { ALL_ROLES } from '../labels/roles.ts';
import { isMisspelling, nearest } from '../text/nearest.ts';
import { QUOTED, withoutQuoted } from '../text/quoted.ts';
import type { StepReader } from '../wording/read-step.ts';
import { isWellFormed } from '../wording/well-formed.ts';
import { CHANGEABLE } from '../wording/words.ts';
import { isBlockLost } from '../match/lost-block.ts';
import type { Step, StepKind } from '../model/feature.ts';
import { anchored } from '../match/definitions.ts';
import type { Matcher } from '../match/matcher.ts';
import { expandPattern } from '../match/pattern.ts';
import { blockOf, lineOf } from '../match/step-text.ts';

/** Matching with any text for a label can take quadratic time. */
const LONGEST_MENDED = 500;

const GRAMMAR_WORD = new RegExp(
  `^(?:${[...ARTICLES, ...ORDINALS, ...PREPOSITIONS].join('|')}|no|not|\\d.*)$`,
  'i',
);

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
function respelt(text: string, reader: StepReader): string[] {
  const roleWords = ALL_ROLES.flatMap(({ phrase }) => phrase.split(' '));
  const known = new Set([
    ...reader.phrases().words.flatMap((word) => word.split('-')),
    ...CHANGEABLE,
    ...roleWords,
  ]);
  return [...text.matchAll(new RegExp(`${QUOTED}|\`.*?\`|\\S+`, 'g'))].flatMap(
    ({ 0: word, index }) => {
      const lower = word.toLowerCase();
      const isLike = (other: string): boolean =>
        !known.has(lower) && (isMisspelling(lower, other) || isMisspelling(other, lower));
      // `not` for `note`, or `select` for `unselect`, would turn the step round.
      const isOpposite = (one: string): boolean =>
        /^not?$/.test(one) || /^(?:un|de|in)/.test(one) !== /^(?:un|de|in)/.test(lower);
      const meant = /^\p{L}+$/u.test(word)
        ? [...known].filter((one) => isLike(one) && !isOpposite(one))
        : [];
      return nearest(lower, meant).map(
        (other) => text.slice(0, index) + other + text.slice(index + word.length),
      );
    },
  );
}

/** The step in a definition's words, if it has one as it is, or once its spelling or label is mended. */
export function mendedLine(step: Step, kind: StepKind, reader: StepReader): string | undefined {
  if (step.text.length > LONGEST_MENDED) return undefined;
  const lineFor = (text: string): string | undefined => {
    const mended = { ...step, text };
    const asWritten = reader.matcher.match(mended).map((match) => ({ step: mended, match }));
    const [reading, another] = asWritten.length > 0 ? asWritten : reader.read(mended, kind);
    const isFine =
      reading && !another && isWellFormed(reading.match) && !isBlockLost(reading.match, step);
    return isFine ? lineOf(reading.step) : undefined;
  };
  const ways = [
    () => [step.text],
    () => respelt(step.text, reader),
    () => withMendedLabel(step, reader.matcher),
  ];
  for (const way of ways) {
    const line = way().map(lineFor).find(Boolean);
    if (line) return line;
  }
  return undefined;
}
