// Connects an editor's requests to the analysis.
import {
  CodeActionKind,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type Position,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { complete } from './completion.ts';
import { Diagnostics } from './diagnostics.ts';
import { definitionsAt, hoverAt } from './navigation.ts';
import { quickFixes } from './quick-fix.ts';
import { fileOf, Workspace, type Cursor } from './workspace.ts';

const WATCHED =
  '**/{package.json,*.feature,*.spec,*.specification,*.steps,*.js,*.ts,*.gjs,*.gts,*.hbs}';

export function serve(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace();
  const diagnostics = new Diagnostics(connection, documents, workspace);
  let [canWatch, useSnippets] = [false, false];

  function at<Result>(
    document: TextDocumentIdentifier,
    position: Position,
    answer: (cursor: Cursor) => Result,
  ): Result | null {
    const cursor = workspace.cursorAt(document.uri, position);
    return cursor ? answer(cursor) : null;
  }

  function reread(changed: string[]): void {
    workspace.refresh(changed.some((uri) => uri.endsWith('/package.json')));
    diagnostics.update();
  }

  connection.onInitialize(({ capabilities }) => {
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false;
    useSnippets = capabilities.textDocument?.completion?.completionItem?.snippetSupport ?? false;
    return {
      serverInfo: { name: 'ember-yadda' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        definitionProvider: true,
        hoverProvider: true,
        completionProvider: { triggerCharacters: [' '] },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
      },
    };
  });

  connection.onInitialized(() => {
    if (!canWatch) return;
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: WATCHED }] })
      .catch((error: unknown) =>
        connection.console.warn(`Files cannot be watched: ${String(error)}`),
      );
  });

  documents.onDidChangeContent(({ document }) => {
    const file = fileOf(document.uri);
    if (file) workspace.edit(file, document.getText());
    diagnostics.update(document.uri);
  });
  documents.onDidClose(({ document: { uri } }) => {
    const file = fileOf(uri);
    if (file) workspace.edit(file, undefined);
    diagnostics.clear(uri);
  });
  // Not every editor watches files, so these too are taken as a sign that others have changed.
  documents.onDidOpen(() => reread([]));
  documents.onDidSave(({ document }) => reread([document.uri]));
  connection.onDidChangeWatchedFiles(({ changes }) => reread(changes.map(({ uri }) => uri)));

  connection.onDefinition(({ textDocument, position }) =>
    at(textDocument, position, definitionsAt),
  );
  connection.onHover(({ textDocument, position }) => at(textDocument, position, hoverAt));
  connection.onCompletion(({ textDocument, position }) =>
    at(textDocument, position, (cursor) => complete(cursor, useSnippets)),
  );
  connection.onCodeAction(({ textDocument, range }) =>
    at(textDocument, range.start, (cursor) =>
      quickFixes(cursor, range.end.line + 1, diagnostics.findingsIn(cursor.file, cursor.app)),
    ),
  );

  documents.listen(connection);
  connection.listen();
}
