// Finds the line of a feature that an error in a rendered template is about.
import type { Step } from '../model/feature.ts';
import { messageOf } from '../text/describe-value.ts';

/** One spelling for `Ui::UserCard` and `ui/user-card`. */
export const plainName = (name: string): string =>
  name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export const namesInTemplate = (text: string): string[] =>
  (text.match(/[\p{L}\p{N}_](?:[\p{L}\p{N}_:/-]*)/gu) ?? []).map(plainName);

function indexOfLine(lines: string[], message: string): number {
  // Glimmer's and Handlebars' ways of saying it.
  const [, ...numbers] = /(?:@|on) line (\d+)| - (\d+):\d+$|\bL(\d+):C\d+/m.exec(message) ?? [];
  const number = numbers.find(Boolean);
  if (number) return Math.min(Number(number), lines.length) - 1;
  const quoted = message.match(/(?<=[`"'](?:\{\{)?)[\w:/-]+(?=(?:\}\})?[`"'])/g) ?? [];
  const indexes = quoted.map((name) =>
    lines.findIndex((line) => namesInTemplate(line).includes(plainName(name))),
  );
  return indexes.find((index) => index >= 0) ?? -1;
}

/** As fields for a failure. None if the step renders nothing, or the error does not tell. */
export function placeInTemplate(
  { docString = '', templateLine }: Step,
  path: string | undefined,
  thrown: unknown,
): [string, string][] {
  if (templateLine === undefined) return [];
  const lines = docString.split('\n');
  const index = indexOfLine(lines, messageOf(thrown));
  return index < 0
    ? []
    : [['Template', `${path}:${templateLine + index}\n${lines[index]!.trim()}`]];
}
