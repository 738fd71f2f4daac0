// Finds `<column>` and `[column]` in a text. One pass fills them all, so a value is never re-read.
import type { Step } from '@cucumber/messages';
import type { Options } from '../../shared/model/options.ts';
import { escapeRegExp } from '../../shared/text/escape-regexp.ts';
import type { PlacedScenario } from './scenarios-of.ts';

const META_SUFFIX = String.raw`\.(?:index|start\.line|start\.column)`;

/** What Yadda offers beside each column's value, as in `[name.index]`. */
export const META_FIELD = new RegExp(`${META_SUFFIX}$`);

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
  return `${left}\\s*((?:${names})(?:${META_SUFFIX})?)\\s*${right}`;
}

/**
 * The source of a pattern for the inner pair of `[[]]`. Yadda takes a table's outer pipe for a
 * column without a name and erases each `[]`, so existing suites write `[[]]` for an empty list.
 */
export function doubledBrackets({ leftPlaceholderChar, rightPlaceholderChar }: Options): string {
  const [left, right] = [leftPlaceholderChar, rightPlaceholderChar].map(escapeRegExp);
  return `(?<=${left})${left}${right}(?=${right})`;
}

export function hasPlaceholder(texts: readonly string[], source: string): boolean {
  const pattern = new RegExp(source);
  return texts.some((text) => pattern.test(text));
}

/** Wherever a placeholder may stand: the title, and the steps with those of the backgrounds. */
export function textsOf({ scenario, backgrounds }: PlacedScenario): string[] {
  const steps = [...backgrounds, scenario].flatMap((owner) => owner.steps);
  return [scenario.name, ...steps.flatMap(textsOfStep)];
}

export function textsOfStep({ text, docString, dataTable }: Step): string[] {
  const cells = dataTable?.rows.flatMap((row) => row.cells.map((cell) => cell.value)) ?? [];
  return docString ? [text, docString.content, ...cells] : [text, ...cells];
}
