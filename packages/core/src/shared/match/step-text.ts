// Steps to text and back.
import type { Keywords, Step, StepKind } from '../model/feature.ts';
import { formatTable, parseGherkinTable } from './table-text.ts';

const ENGLISH: Keywords = {
  'Given ': 'Given',
  'When ': 'When',
  'Then ': 'Then',
  'And ': 'Any',
  'But ': 'Any',
  '* ': 'Any',
};

export function lineOf(step: Step): string {
  return step.keyword + step.text;
}

/** What follows the step's line, as patterns see it: a newline and the block, or nothing. */
export function blockOf({ docString, table }: Step): string {
  return (
    (docString === undefined ? '' : `\n${docString}`) + (table ? `\n${formatTable(table)}` : '')
  );
}

/** The kind of each step, with And, But and `*` taking that of the step before. */
export function impliedKinds(steps: Step[]): StepKind[] {
  let previous: StepKind = 'Any';
  return steps.map(({ kind }) => (previous = kind === 'Any' ? previous : kind));
}

export function mapStepText(step: Step, change: (text: string) => string): Step {
  return {
    ...step,
    text: change(step.text),
    docString: step.docString && change(step.docString),
    table: step.table?.map((row) => row.map(change)),
  };
}

/** Reads a step that comes from no file. Without a keyword, it matches definitions of any kind. */
export function parseStep(stepText: string, keywords: Keywords = {}): Step {
  const [first = '', ...blockLines] = stepText.trimStart().split(/\r?\n/);
  const [keyword, kind] = Object.entries({ ...ENGLISH, ...keywords })
    .filter(([candidate]) => first.startsWith(candidate))
    .sort(([a], [b]) => b.length - a.length)[0] ?? ['', 'Any'];
  const step: Step = { keyword, kind, text: first.slice(keyword.length).trim(), line: 0 };
  const block = blockLines.join('\n');
  if (block.trim() === '') return step;
  const table = parseGherkinTable(block);
  return table ? { ...step, table } : { ...step, docString: block };
}
