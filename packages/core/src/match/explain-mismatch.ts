// Says why a step has no one definition.
import { distance } from 'fastest-levenshtein';
import type { Step, StepKind } from '../model/feature.ts';
import { indent, paragraphs } from '../text/layout.ts';
import { anchored, type Definition } from './definitions.ts';
import type { Matcher } from './matcher.ts';
import { expandPattern } from './pattern.ts';
import { snippetFor } from './snippet.ts';
import { blockOf } from './step-text.ts';

/** Matching with any text for a label can take quadratic time, so long steps go without the hint. */
const LONGEST_HINTED = 500;

export function keyOnOneLine(key: string): string {
  return key.replaceAll('\n', '\\n');
}

const list = (keys: string[]): string => indent(keys.map(keyOnOneLine).join('\n'));

export function explainAmbiguity(keys: string[]): string {
  return `Ambiguous step. These definitions match it equally well:\n${list(keys)}`;
}

function wrongKeyword(step: Step, matcher: Matcher): string | undefined {
  const definition = matcher.match({ ...step, kind: 'Any' })[0]?.definition;
  return (
    definition &&
    `Only the keyword is wrong: this is defined as a ${definition.keyword} step.\n${list([definition.key])}`
  );
}

function malformedLabel(step: Step, matcher: Matcher): string | undefined {
  if (step.text.length > LONGEST_HINTED) return undefined;
  const found = matcher.definitions.flatMap(({ pattern, findTerm, signature, keyword }) => {
    if (!pattern.includes('$element') || (step.kind !== 'Any' && step.kind !== keyword)) return [];
    const { source, slots } = expandPattern(pattern, (name) =>
      name === 'element' ? { pattern: '[^"\\n]+?' } : findTerm(name),
    );
    const group = slots.find(({ term }) => term?.name === 'element')?.group ?? -1;
    const label = anchored(source).exec(step.text + blockOf(step))?.[group];
    return label ? [{ label, signature }] : [];
  });
  const label = found.sort((a, b) => a.label.length - b.label.length)[0]?.label;
  return (
    label &&
    `If "${label}" is meant as a label, join the words of each name with dashes: Save-Button.`
  );
}

function oddCharacters({ text }: Step): string | undefined {
  if (/[“”„«»‘’]/.test(text)) return 'It has curly quotes. Steps take straight ones: "text".';
  return /[^\S ]/.test(text) ? 'It has a tab, a non-breaking space or a line break.' : undefined;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

function nearestDefinitions(step: Step, { definitions }: Matcher): Definition[] {
  const line = step.text.slice(0, LONGEST_HINTED).replace(/"[^"]*"/g, '');
  const written = wordsOf(line);
  const isWritten = (word: string): boolean =>
    written.some(
      (other) => distance(word, other) <= (word.length > 3 ? 2 : 0) && word[0] === other[0],
    );
  const score = ({ pattern, signature, keyword }: Definition): number => {
    const shared = [...new Set(wordsOf(pattern.replace(/\$\w+|\\./g, ' ')))].filter(isWritten);
    const missing = wordsOf(signature).filter((word) => !isWritten(word));
    return shared.join('').length - missing.join('').length / 2 + (keyword === step.kind ? 1 : 0);
  };
  return definitions
    .map((definition) => ({ definition, score: score(definition) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, 3)
    .map(({ definition }) => definition);
}

/** @param kind What the step's kind comes to, where its keyword is And, But or `*`. */
export function explainUndefined(step: Step, matcher: Matcher, kind: StepKind = step.kind): string {
  const keywordHint = wrongKeyword(step, matcher);
  if (keywordHint) return `Undefined step. ${keywordHint}`;
  const near = nearestDefinitions(step, matcher).map(({ key }) => key);
  return paragraphs(
    ['Undefined step.', oddCharacters(step) ?? malformedLabel(step, matcher)]
      .filter(Boolean)
      .join(' '),
    near.length > 0 && `The nearest steps:\n${list(near)}`,
    `To define it, add this to a step hash:\n${indent(snippetFor(step, kind, matcher.dictionary))}`,
  );
}
