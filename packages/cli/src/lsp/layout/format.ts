import { readFeature, type Options, type Reading } from '@ember-yadda/core/-private/reader';
import { Range, TextEdit, type FormattingOptions } from 'vscode-languageserver';
import { layOut } from './lay-out.ts';

function meaningOf({ dialect, document, pickles, errors }: Reading): string {
  return JSON.stringify([dialect, document?.feature, pickles, errors], (key, value: unknown) =>
    key === 'location' ? (value as { line: number } | undefined)?.line : value,
  );
}

/** The edits that indent a file and align its tables, or else why there are none. */
export function format(
  text: string,
  options: Partial<Options>,
  { insertSpaces, tabSize }: FormattingOptions,
): TextEdit[] | string {
  const reading = readFeature(text, '', options);
  const [error] = reading.errors;
  if (error) return `line ${error.line} cannot be read`;
  const before = text.split(/\r\n?|\n/);
  const after = layOut(reading, insertSpaces ? ' '.repeat(tabSize) : '\t');
  const isSame =
    after.length === before.length &&
    meaningOf(readFeature(after.join('\n'), '', options)) === meaningOf(reading);
  if (!isSame) return 'formatting would change its meaning';
  return after.flatMap((line, at) =>
    line === before[at] ? [] : TextEdit.replace(Range.create(at, 0, at, before[at]!.length), line),
  );
}
