// The outline, and what can be folded.
import type { Reading } from '@ember-yadda/core/-private/reader';
import { Range, SymbolKind, type DocumentSymbol, type FoldingRange } from 'vscode-languageserver';
import { featureSection, withDescendants, type Section } from './sections.ts';

const SYMBOL_KINDS = {
  feature: SymbolKind.Module,
  rule: SymbolKind.Namespace,
  background: SymbolKind.Constructor,
  scenario: SymbolKind.Method,
  examples: SymbolKind.Array,
  row: SymbolKind.Field,
};

export function outlineOf(reading: Reading): DocumentSymbol[] {
  const lines = reading.text.split('\n');
  const spanning = (first: number, last: number): Range =>
    Range.create(first - 1, lines[first - 1]!.search(/\S|$/), last - 1, lines[last - 1]!.length);

  function symbolsOf(section: Section): DocumentSymbol[] {
    const { kind, keyword, line, first, last } = section;
    if (kind === 'step') return [];
    const children = section.children.flatMap(symbolsOf);
    if (!section.hasHeader) return children;
    const name = section.name.replace(/\s+/g, ' ').trim();
    return [
      {
        // Editors refuse a symbol without a name.
        name: name || keyword || `Line ${line}`,
        detail: name && keyword,
        kind: SYMBOL_KINDS[kind],
        range: spanning(first, last),
        selectionRange: spanning(line, line),
        children,
      },
    ];
  }
  const feature = featureSection(reading);
  return feature ? symbolsOf(feature) : [];
}

/** None for a file that cannot be read, so that the editor folds it by its indentation. */
export function foldsOf(reading: Reading): FoldingRange[] | null {
  const feature = featureSection(reading);
  if (!feature) return null;
  return withDescendants(feature)
    .filter(({ hasHeader, line, last }) => hasHeader && last > line)
    .map(({ line, last }) => ({ startLine: line - 1, endLine: last - 1 }));
}
