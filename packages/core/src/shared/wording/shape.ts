// A step's shape: the step with stand-ins for the words in its quotes. Reading each shape once is
// what keeps a large suite quick.
import type { Definition } from '../match/definitions.ts';
import type { Match } from '../match/matcher.ts';
import type { Slot } from '../match/pattern.ts';
import type { Step } from '../model/feature.ts';
import { isSpecialText } from './meanings.ts';
import { tokenize } from './tokens.ts';

const STAND_IN = /[Zz]qx(\d+)q|9876(\d+)/g;
/** Words with single spaces between them, or else one word. An escape and a variable stay. */
const WORDS = /\\.|\$\{[^{}]{0,100}\}|([A-Za-z\d]+(?: [A-Za-z\d]+)*)/g;

/** A stand-in keeps all that a rule or a term of ours looks at: the first character's kind, and any space. */
export function shapeOf(text: string): { text: string; fill: (read: string) => string } {
  const values: string[] = [];
  const standIn = (word: string): string => {
    const at = values.push(word) - 1;
    if (/^\d+$/.test(word)) return `9876${at}`;
    return /^\d/.test(word) ? word : `${/^[A-Z]/.test(word) ? 'Z' : 'z'}qx${at}q`;
  };
  const masked = (words: string): string => {
    const space = words.indexOf(' ');
    return space < 0
      ? standIn(words)
      : `${standIn(words.slice(0, space))} ${standIn(words.slice(space + 1))}`;
  };
  const quoted = /qx\d|9876/.test(text) ? [] : (tokenize(text)?.tokens ?? []);
  let [shape, from] = ['', 0];
  for (const { type, start, end } of quoted) {
    const inner = text.slice(start + 1, end - 1);
    if (type !== 'quoted' || isSpecialText(inner)) continue;
    shape +=
      text.slice(from, start + 1) +
      inner.replace(WORDS, (all, words?: string) => (words ? masked(words) : all));
    from = end - 1;
  }
  return {
    text: shape + text.slice(from),
    fill: (read) =>
      read.replace(
        STAND_IN,
        (_, word?: string, number?: string) => values[Number(word ?? number)]!,
      ),
  };
}

/** The match of the same definition, for a step of the same shape. */
export function rematch(match: Match, step: Step): Match | undefined {
  const { regex } = match.definition.forms.find(({ edition }) => edition === match.edition)!;
  const captures = regex.exec(step.text);
  return captures ? { ...match, captures } : undefined;
}

const isBuiltIn = ({ term }: Slot): boolean => term !== undefined && 'read' in term;

/** Whether it may look into a text, as `I pick "(red|green)"` does. A shape tells nothing about such a definition. */
export function isPicky({ package: name, pattern, slots }: Definition): boolean {
  const isPlain = !/["'.[\\]/.test(pattern) && slots.every(isBuiltIn);
  return !isPlain && !name?.startsWith('@ember-yadda/');
}
