import { parseStep, type Definition, type StepKind } from '@ember-yadda/core/-private/analysis';
import {
  CompletionItemKind,
  InsertTextFormat,
  MarkupKind,
  type CompletionItem,
  type CompletionList,
} from 'vscode-languageserver';
import type { Entry } from '../analysis/evaluate/values.ts';
import { describeInMarkdown } from './navigation.ts';
import { phraseOf, type Piece } from './phrase.ts';
import { rangeOf } from './ranges.ts';
import type { Cursor } from './workspace.ts';

function asText(pieces: Piece[]): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : piece.gap)).join('');
}

function asSnippet(pieces: Piece[]): string {
  let stops = 0;
  return pieces
    .map((piece) =>
      typeof piece === 'string' ? piece.replace(/[\\$}]/g, '\\$&') : `\${${++stops}:${piece.gap}}`,
    )
    .join('');
}

/** A term brings its quotes and spaces along. One that is only a choice of words is written out. */
function spellOut({ pattern, findTerm }: Definition): Piece[] {
  return phraseOf(pattern).flatMap((piece) => {
    const term =
      typeof piece !== 'string' && pattern.includes(`$${piece.gap}`) && findTerm(piece.gap);
    if (!term || 'read' in term || term.pattern.includes('\\d')) return piece;
    const inner = phraseOf(term.pattern);
    const gaps = inner.filter((one) => typeof one !== 'string');
    if (gaps.length === 0) return { gap: asText(inner) };
    return gaps.length > 1 ? piece : inner.map((one) => (one === gaps[0] ? piece : one));
  });
}

function stepItems(
  { set, app, line }: Cursor,
  kind: StepKind,
  start: number,
  end: number,
  useSnippets: boolean,
): CompletionItem[] {
  const definitions = new Map(
    set.matchers
      .flatMap((matcher) => matcher.definitions)
      .map((definition) => [definition.key, definition]),
  );
  const item = (entry: Entry, pieces: Piece[]): CompletionItem => ({
    label: asText(pieces),
    kind: CompletionItemKind.Function,
    detail: app.sources.nameOf(entry.place),
    documentation: { kind: MarkupKind.Markdown, value: describeInMarkdown(entry) },
    insertTextFormat: useSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: {
      range: rangeOf({ line, column: start + 1, length: end - start }),
      newText: useSnippets ? asSnippet(pieces) : asText(pieces),
    },
  });
  return [...set.entries].flatMap(([key, entry]) => {
    const [, keyword, pattern = ''] = /^(\w+)\s+([^]*)/.exec(entry.key) ?? [];
    if (kind !== 'Any' && keyword !== kind && keyword !== 'Define') return [];
    const definition = definitions.get(key);
    return item(entry, definition ? spellOut(definition) : phraseOf(pattern));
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

/** Steps replace all that follows the keyword, labels the last word. The editor filters both. */
export function complete(cursor: Cursor, useSnippets: boolean): CompletionList {
  const { feature, source } = cursor.app.read(cursor.file);
  const typed = source.lineAt(cursor.line).slice(0, cursor.column - 1);
  const { keyword, kind } = parseStep(typed, feature.keywords);
  if (keyword === '') return { isIncomplete: false, items: [] };

  const start = typed.indexOf(keyword) + keyword.length;
  const wordStart = Math.max(start, typed.search(/[^\s+]*$/));
  const isQuoted = typed.replace(/\\./g, '').split('"').length % 2 === 0;
  const items = [
    ...stepItems(cursor, kind, start, typed.length, useSnippets),
    ...(isQuoted ? [] : labelItems(cursor, wordStart, typed.length)),
  ];
  // Where a label starts moves with each word.
  return { isIncomplete: true, items };
}
