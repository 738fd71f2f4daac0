// Finds `<column>` and `[column]` in a text. One pass fills them all, so a value is never re-read.
import type { Step } from '@cucumber/messages';
import type { Options } from '../model/options.ts';
import { escapeRegExp } from '../text/escape-regexp.ts';
import type { PlacedScenario } from './scenarios-of.ts';

/** What Yadda offers beside each column's value, as in `[name.index]`. */
export const META_FIELD = /\.(index|start\.line|start\.column)$/;

const alternatives = (names: readonly string[]): string => names.map(escapeRegExp).join('|');

/** The source of a pattern that captures the column of a `<column>`. */
export function gherkinPlaceholder(columns: readonly string[]): string {
  return `<(${alternatives(columns)})>`;
}

/** The source of a pattern that captures the column, or the meta field, of a `[column]`. */
export function yaddaPlaceholder(columns: readonly string[], options: Options): string {
  const left = escapeRegExp(options.leftPlaceholderChar);
  const right = escapeRegExp(options.rightPlaceholderChar);
  // A column without a name must not turn JSON's `[]` into a placeholder.
  const names = alternatives(columns.filter(Boolean)) || '(?!)';
  return `${left}\\s*((?:${names})(?:${META_FIELD.source.slice(0, -1).replace('(', '(?:')})?)\\s*${right}`;
}

/** Whether a placeholder stands anywhere in the scenario's title or steps, or in its backgrounds. */
export function usesPlaceholder(
  { scenario, backgrounds }: PlacedScenario,
  source: string,
): boolean {
  const pattern = new RegExp(source);
  const uses = (step: Step): boolean => textsOf(step).some((text) => pattern.test(text));
  return (
    pattern.test(scenario.name) || [scenario, ...backgrounds].some(({ steps }) => steps.some(uses))
  );
}

/** A step's own text, and that of its doc string and cells. */
export function textsOf({ text, docString, dataTable }: Step): string[] {
  const cells = dataTable?.rows.flatMap((row) => row.cells.map((cell) => cell.value)) ?? [];
  return [text, docString?.content ?? '', ...cells];
}
