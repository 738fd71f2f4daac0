import { pathToFileURL } from 'node:url';
import { chainedSnippet, snippetFor } from '@ember-yadda/core/-private/analysis';
import { CodeActionKind, Range, type CodeAction } from 'vscode-languageserver';
import type { Finding } from '../analysis/finding.ts';
import { SCRIPT_FILE } from '../analysis/scripts/parse-script.ts';
import { toDiagnostic } from './diagnostics.ts';
import { insertIntoChain, insertIntoHash } from './insert-definition.ts';
import { rangeOf } from './ranges.ts';
import type { Cursor } from './workspace.ts';

function defineIn(file: string, finding: Finding, { app, set }: Cursor): CodeAction[] {
  const script = app.sources.script(file);
  const { step, kind } = finding.undefinedStep!;
  const canWrap = file === set.file && set.gaps.length === 0 && set.chained.length === 0;
  const edit =
    (set.chained.length > 0 && insertIntoChain(script, chainedSnippet(step, kind))) ||
    insertIntoHash(script, snippetFor(step, kind, set.matchers[0]?.dictionary), canWrap);
  if (!edit) return [];
  const positionAt = (offset: number): Range['start'] =>
    rangeOf(script.source.placeOf({ start: offset, end: offset })).start;
  const newText = script.source.text.includes('\r\n')
    ? edit.text.replace(/\r?\n/g, '\r\n')
    : edit.text;
  return [
    {
      title: `Define this step in ${app.sources.pathOf(file)}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(finding)],
      edit: {
        changes: {
          [pathToFileURL(file).href]: [
            { range: Range.create(positionAt(edit.start), positionAt(edit.end)), newText },
          ],
        },
      },
    },
  ];
}

/** Offers the feature's steps file, and each of the app's files that it takes steps from. */
export function quickFixes(cursor: Cursor, lastLine: number, findings: Finding[]): CodeAction[] {
  const { app, set, line } = cursor;
  const finding = findings.find(
    ({ undefinedStep, place }) => undefinedStep && place.line >= line && place.line <= lastLine,
  );
  if (!finding) return [];
  const files = new Set([set.file, ...[...set.entries.values()].map(({ place }) => place.file)]);
  return [...files]
    .filter((file) => SCRIPT_FILE.test(file) && app.sources.isOwn(file))
    .flatMap((file) => defineIn(file, finding, cursor));
}
