// What a gap of a phrase makes of some words of a step.
import { mentionsVariable } from '../match/variables.ts';
import { unquote } from '../text/quoted.ts';
import { labelOf } from './label-wording.ts';
import type { Gap } from './phrases.ts';
import type { Part, Sentence } from './sentence.ts';
import { joinTokens } from './tokens.ts';
import { digitsOf } from './words.ts';

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return mentionsVariable(text);
  }
}

/** A long text says no more about the shape of the words around it than a short one. */
function shortened(part: Part): Part {
  const { text } = part;
  return text.length > 100 ? { ...part, text: `${text[0]}0${text.at(-1)}` } : part;
}

function ofTerm(pattern: RegExp, parts: Part[]): string | undefined {
  const plain = parts.map((part) =>
    part.type === 'word' ? { ...part, text: digitsOf(part.word) ?? part.word } : part,
  );
  const fitting = [parts, plain].find((one) => pattern.test(joinTokens(one.map(shortened))));
  return fitting && joinTokens(fitting);
}

/** The text for the gap, or none if it cannot take the step's parts from `start` up to `end`. */
export function fillGap(gap: Gap, step: Sentence, start: number, end: number): string | undefined {
  const parts = step.parts.slice(start, end);
  const [first, last] = [parts[0]!, parts.at(-1)!];
  if (gap.kind === 'element') return labelOf(parts, step.parts[start - 1]?.word === 'within');
  if (gap.kind === 'term') return ofTerm(gap.pattern!, parts);
  // Just as it was typed: no rule changes what a step hands to its definition.
  if (gap.kind === 'free') return step.source.slice(first.start, last.end);
  if (parts.length > 1) return undefined;
  if (gap.kind === 'json') return isJson(first.text) ? first.text : digitsOf(first.word);
  if (gap.kind === 'number')
    return /^-?[\d.]+$/.test(first.text) ? first.text : digitsOf(first.word);
  if (first.type !== 'quoted') return undefined;
  return gap.isSingleQuoted ? `'${unquote(first.text)}'` : first.text;
}
