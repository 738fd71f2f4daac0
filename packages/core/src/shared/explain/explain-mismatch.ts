// Says why a step has no one definition.
import type { Step, StepKind } from '../model/feature.ts';
import { indent, paragraphs } from '../text/layout.ts';
import type { Matcher } from '../match/matcher.ts';
import type { Definition } from '../match/definitions.ts';
import { withoutEdition } from '../match/editions.ts';
import { wholeKey } from '../steps/whole-key.ts';
import { exampleFor } from './example-step.ts';
import { LONGEST_MENDED, mendedText } from './mend-step.ts';
import { missingPackage } from './missing-package.ts';
import { readableKey } from './readable-key.ts';
import { nearestDefinitions } from './nearest-definitions.ts';
import { snippetFor } from './snippet.ts';

export function keyOnOneLine(key: string): string {
  return wholeKey(withoutEdition(key));
}

const list = (keys: string[]): string => indent(keys.map(keyOnOneLine).join('\n'));

export function explainAmbiguity(keys: string[]): string {
  return `Ambiguous step. These definitions match it equally well:\n${list(keys)}`;
}

function wrongKeyword(step: Step, matcher: Matcher): string | undefined {
  const definition = matcher.match({ ...step, kind: 'Any' })[0]?.definition;
  return (
    definition &&
    `Only the keyword is wrong: this is defined as a ${definition.keyword} step.\n${indent(`${definition.keyword} ${step.text}`)}`
  );
}

function oddCharacters({ text }: Step): string | undefined {
  if (/[“”„«»‘’]/.test(text)) return 'It has curly quotes. Steps take straight ones: "text".';
  return /[^\S ]/.test(text) ? 'It has a tab, a non-breaking space or a line break.' : undefined;
}

function asStep(definition: Definition, userText: string): string {
  const { keyword, key, findTerm } = definition;
  const example = exampleFor(definition, userText);
  if (example === undefined) return readableKey(key, findTerm);
  return `${keyword === 'Define' ? '*' : keyword} ${example}`;
}

/** @param kind What the step's kind comes to, where its keyword is And, But or `*`. */
export function explainUndefined(step: Step, matcher: Matcher, kind: StepKind = step.kind): string {
  const keywordHint = wrongKeyword(step, matcher);
  if (keywordHint) return `Undefined step. ${keywordHint}`;
  const mended = mendedText(step, matcher);
  const near = nearestDefinitions(step, kind, matcher.definitions).map((definition) =>
    asStep(definition, mended ?? step.text.slice(0, LONGEST_MENDED)),
  );
  return paragraphs(
    ['Undefined step.', oddCharacters(step), mended && `Did you mean: ${step.keyword}${mended}`]
      .filter(Boolean)
      .join(' '),
    near.length > 0 && `The nearest steps:\n${indent([...new Set(near)].join('\n'))}`,
    !mended && missingPackage(step.text, matcher.definitions),
    `To define it, add this to a step hash:\n${indent(snippetFor(step, kind, matcher.dictionary))}`,
  );
}
