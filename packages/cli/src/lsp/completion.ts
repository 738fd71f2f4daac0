import { parseStep, ROLES, type StepKind } from '@ember-yadda/core/-private/analysis';
import {
  CompletionItemKind,
  InsertTextFormat,
  MarkupKind,
  type CompletionItem,
  type CompletionList,
} from 'vscode-languageserver';
import type { Entry } from '../analysis/evaluate/values.ts';
import { termsOf } from '../analysis/steps/describe-definition.ts';
import { describeInMarkdown } from './navigation.ts';
import { asText, phraseOf, type Piece } from './phrase.ts';
import { rangeOf } from './ranges.ts';
import type { Cursor } from './workspace.ts';

function asSnippet(pieces: Piece[]): string {
  let stops = 0;
  return pieces
    .map((piece) =>
      typeof piece === 'string' ? piece.replace(/[\\$}]/g, '\\$&') : `\${${++stops}:${piece.gap}}`,
    )
    .join('');
}

function stepItems(
  { set, app, line }: Cursor,
  kind: StepKind,
  start: number,
  end: number,
  useSnippets: boolean,
): CompletionItem[] {
  const item = (entry: Entry, pieces: Piece[]): CompletionItem => ({
    label: asText(pieces),
    kind: CompletionItemKind.Function,
    detail: app.sources.nameOf(entry.place),
    documentation: { kind: MarkupKind.Markdown, value: describeInMarkdown(entry, set) },
    insertTextFormat: useSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: {
      range: rangeOf({ line, column: start + 1, length: end - start }),
      newText: useSnippets ? asSnippet(pieces) : asText(pieces),
    },
  });
  return [...set.entries.values()].flatMap((entry) => {
    const [, keyword, pattern = ''] = /^(\w+)\s+([^]*)/.exec(entry.key) ?? [];
    if (kind !== 'Any' && keyword !== kind && keyword !== 'Define') return [];
    return item(entry, phraseOf(pattern, termsOf(entry, [set])));
  });
}

function labelItems({ app, line }: Cursor, start: number, end: number): CompletionItem[] {
  return [...app.labels().names()].map(([label, place]) => ({
    label,
    kind: CompletionItemKind.Constant,
    detail: app.sources.nameOf(place),
    textEdit: { range: rangeOf({ line, column: start + 1, length: end - start }), newText: label },
  }));
}

function roleItems({ line }: Cursor, start: number, end: number): CompletionItem[] {
  return ROLES.map(({ phrase }) => ({
    label: phrase,
    kind: CompletionItemKind.Keyword,
    detail: 'role',
    textEdit: { range: rangeOf({ line, column: start + 1, length: end - start }), newText: phrase },
  }));
}

/** Where the role begins that is being typed, which may have several words. */
function roleStart(typed: string, wordStart: number): number {
  const starts = [...typed.slice(0, wordStart).matchAll(/(?<= )\w/g)].map(({ index }) => index);
  const isBegun = (at: number): boolean =>
    ROLES.some(({ phrase }) => phrase.startsWith(typed.slice(at)));
  return starts.slice(-2).find(isBegun) ?? wordStart;
}

/** Steps replace all that follows the keyword, labels and roles the last words. The editor filters both. */
export function complete(cursor: Cursor, useSnippets: boolean): CompletionList {
  const { feature, source } = cursor.app.read(cursor.file);
  const typed = source.lineAt(cursor.line).slice(0, cursor.column - 1);
  const { keyword, kind } = parseStep(typed, feature.keywords);
  if (keyword === '') return { isIncomplete: false, items: [] };

  const start = typed.indexOf(keyword) + keyword.length;
  const wordStart = Math.max(start, typed.search(/[^\s+]*$/));
  const isQuoted = /["`]/.test(typed.replace(/"(?:[^"\\]|\\.)*"|`[^`]*`/g, ''));
  const items = [
    ...stepItems(cursor, kind, start, typed.length, useSnippets),
    ...(isQuoted ? [] : labelItems(cursor, wordStart, typed.length)),
    ...(isQuoted ? [] : roleItems(cursor, roleStart(typed, wordStart), typed.length)),
  ];
  // Where a label starts moves with each word.
  return { isIncomplete: true, items };
}
