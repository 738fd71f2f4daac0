// Tries the slips that newcomers make, to find the step that was meant.
import { ARTICLES, ORDINALS, PREPOSITIONS } from '../labels/label-pattern.ts';
import type { Step } from '../model/feature.ts';
import { anchored } from './definitions.ts';
import type { Matcher } from './matcher.ts';
import { expandPattern } from './pattern.ts';
import { blockOf } from './step-text.ts';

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

/** The step's text with its quotes, full stop or label mended, if it then has a definition. */
export function mendedText(step: Step, matcher: Matcher): string | undefined {
  if (step.text.length > LONGEST_MENDED) return undefined;
  const tidy = step.text
    .replace(/[“”„«»]/g, '"')
    .replace(/(?<!\S)['‘](.*?)['’](?![^\s.])/g, '"$1"')
    .replace(/[.!;,]$/, '');
  // `NO Visible-Posts` would be a guess that can only pass.
  const label = !/\bnot?\b/i.test(tidy) && looseLabelIn({ ...step, text: tidy }, matcher);
  const candidates = label ? [tidy, tidy.replace(label, withDashes)] : [tidy];
  return candidates.find((text) => matcher.match({ ...step, text }).length > 0);
}
