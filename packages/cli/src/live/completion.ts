// What Tab offers: a phrase up to its next gap, and in an element's gap the labels on the page.
import { join } from 'node:path';
import { ROLES, type StepKind } from '@ember-yadda/core/-private/analysis';
import { AppAnalysis } from '../analysis/app-analysis.ts';
import { termsOf } from '../analysis/steps/describe-definition.ts';
import { phraseOf, type Piece } from '../lsp/phrase.ts';

export interface Phrase {
  keyword: string;
  pieces: Piece[];
}

const ROLE = ROLES.map(({ phrase }) => phrase).join('|');
const SEGMENT = String.raw`(?:the )?(?:"(?:[^"\\]|\\.)*"(?: (?:${ROLE}))?|\p{Lu}[\p{L}-]+)`;
const LABEL = new RegExp(`^${SEGMENT}(?: in ${SEGMENT})*$`, 'u');

const isElement = ({ gap }: { gap: string }): boolean => /element/i.test(gap);

/** Without a build, as the language server finds them. */
export function phrasesOf(root: string, path: string): Phrase[] {
  const set = new AppAnalysis(root).stepSetOf(join(root, path));
  if (typeof set === 'string') return [];
  return [...set.entries.values()].flatMap((entry) => {
    const [, keyword = '', pattern = ''] = /^(\w+)\s+([^]*)/.exec(entry.key) ?? [];
    const pieces = phraseOf(pattern, termsOf(entry, [set]));
    return ['should', 'should NOT'].map((should) => ({
      keyword,
      pieces: pieces.map((piece) => {
        if (typeof piece === 'string' || !piece.isChoice) return piece;
        return piece.gap === 'should' ? should : piece.gap;
      }),
    }));
  });
}

/** The literal text up to the next gap, and what follows it. */
function splitAtGap(pieces: Piece[]): [string, Piece[]] {
  const at = pieces.findIndex((piece) => typeof piece !== 'string');
  const end = at < 0 ? pieces.length : at;
  return [(pieces.slice(0, end) as string[]).join(''), pieces.slice(end)];
}

/** Whether the text can be all that a gap holds. Otherwise every phrase that opens with a gap would fit. */
function fills(gap: { gap: string }, text: string, isQuoted: boolean, labels: string[]): boolean {
  if (isQuoted) return /^(?:[^"\\]|\\.)*$/.test(text);
  if (!isElement(gap)) return /^(?:[\d.]+|\p{L}\S+)$/u.test(text);
  return labels.includes(text) || LABEL.test(text);
}

/** What could be added to the typed text. */
function endingsFor(typed: string, pieces: Piece[], labels: string[]): string[] {
  const [literal, [gap, ...rest]] = splitAtGap(pieces);
  if (literal.length > typed.length)
    return literal.startsWith(typed) ? [literal.slice(typed.length)] : [];
  if (!typed.startsWith(literal) || typeof gap !== 'object') return [];
  const inGap = typed.slice(literal.length);
  const fitting = isElement(gap) ? labels.filter((label) => label.startsWith(inGap)) : [];
  // What stands at the cursor may be half a word, unless it is a label of the page.
  const length = labels.includes(inGap) ? inGap.length : inGap.length - 1;
  const ends = Array.from({ length }, (_, at) => at + 1);
  return [
    ...fitting.map((label) => label.slice(inGap.length)),
    ...ends
      .filter((end) => fills(gap, inGap.slice(0, end), literal.endsWith('"'), labels))
      .flatMap((end) => endingsFor(inGap.slice(end), rest, labels)),
  ];
}

/** @param typed What follows the step's keyword. */
export function completeStep(
  typed: string,
  kind: StepKind,
  phrases: Phrase[],
  labels: string[],
): string[] {
  // A person who begins with a quote means a name, which needs no role.
  const names = /(?<!the |\S)"[^"]*$/.test(typed)
    ? labels.map((label) => label.replace(/^the ("(?:[^"\\]|\\.)*") [a-z ]+?(?= in |$)/, '$1'))
    : [];
  const endings = phrases
    .filter(({ keyword }) => kind === 'Any' || keyword === kind || keyword === 'Define')
    .flatMap(({ pieces }) => endingsFor(typed, pieces, [...labels, ...names]));
  return [...new Set(endings)].filter(Boolean).sort();
}
