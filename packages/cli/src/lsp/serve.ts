// Connects an editor's requests to the analysis.
import {
  CodeActionKind,
  DidChangeWatchedFilesNotification,
  DocumentFormattingRequest,
  DocumentSymbolRequest,
  FoldingRangeRequest,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type DocumentSelector,
  type Position,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { AppAnalysis } from '../analysis/app-analysis.ts';
import { complete } from './completion.ts';
import { Diagnostics } from './diagnostics.ts';
import { format } from './layout/format.ts';
import { foldsOf, outlineOf } from './layout/outline.ts';
import { listTests } from './list-tests.ts';
import { definitionsAt, hoverAt } from './navigation.ts';
import { quickFixes } from './quick-fix.ts';
import { referencesAt } from './references.ts';
import { LIST_TESTS, type ListTestsParams } from './test-protocol.ts';
import { fileOf, Workspace, type Cursor } from './workspace.ts';

const WATCHED =
  '**/{package.json,*.feature,*.spec,*.specification,*.steps,*.js,*.ts,*.gjs,*.gts,*.hbs}';

interface ClientOptions {
  /** The only app to serve. */
  root?: string;
  /** Keeps us from being offered as the formatter of the scripts that we are attached to. */
  gherkinSelector?: DocumentSelector;
}

export function serve(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace();
  const diagnostics = new Diagnostics(connection, documents, workspace);
  let [canWatch, useSnippets] = [false, false];
  let gherkinSelector: DocumentSelector | undefined;

  function inApp<Result>(
    { uri }: TextDocumentIdentifier,
    answer: (app: AppAnalysis, file: string) => Result,
  ): Result | null {
    const file = fileOf(uri);
    const app = file && workspace.appOf(file);
    return file && app ? answer(app, file) : null;
  }

  function inGherkin<Result>(
    document: TextDocumentIdentifier,
    answer: (app: AppAnalysis, file: string) => Result,
  ): Result | null {
    return inApp(document, (app, file) =>
      app.isGherkin(file) || file.endsWith('.feature') ? answer(app, file) : null,
    );
  }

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

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    ({ gherkinSelector, root: workspace.onlyRoot } = Object(
      initializationOptions,
    ) as ClientOptions);
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false;
    useSnippets = capabilities.textDocument?.completion?.completionItem?.snippetSupport ?? false;
    return {
      serverInfo: { name: 'ember-yadda' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        definitionProvider: true,
        hoverProvider: true,
        referencesProvider: true,
        documentSymbolProvider: !gherkinSelector,
        foldingRangeProvider: !gherkinSelector,
        documentFormattingProvider: !gherkinSelector,
        experimental: { [LIST_TESTS]: true },
        completionProvider: { triggerCharacters: [' '] },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
      },
    };
  });

  connection.onInitialized(() => {
    const { client } = connection;
    const ofGherkin = { documentSelector: gherkinSelector ?? null };
    Promise.all([
      canWatch &&
        client.register(DidChangeWatchedFilesNotification.type, {
          watchers: [{ globPattern: WATCHED }],
        }),
      gherkinSelector && client.register(DocumentSymbolRequest.type, ofGherkin),
      gherkinSelector && client.register(FoldingRangeRequest.type, ofGherkin),
      gherkinSelector && client.register(DocumentFormattingRequest.type, ofGherkin),
    ]).catch((error: unknown) =>
      connection.console.warn(`The editor has refused a registration: ${String(error)}`),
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
  connection.onReferences(({ textDocument, position, context }) =>
    inApp(textDocument, (app, file) =>
      referencesAt(app, file, position.line + 1, context.includeDeclaration),
    ),
  );
  connection.onDocumentSymbol(({ textDocument }) =>
    inGherkin(textDocument, (app, file) => outlineOf(app.read(file).reading)),
  );
  connection.onFoldingRanges(({ textDocument }) =>
    inGherkin(textDocument, (app, file) => foldsOf(app.read(file).reading)),
  );
  connection.onDocumentFormatting(({ textDocument, options }) =>
    inGherkin(textDocument, (app, file) => {
      const edits = format(app.sources.decoded(file), app.options(), options);
      if (typeof edits !== 'string') return edits;
      const message = `${app.sources.pathOf(file)} is not formatted: ${edits}.`;
      void connection.sendNotification(ShowMessageNotification.type, {
        type: MessageType.Info,
        message,
      });
      return null;
    }),
  );
  connection.onRequest(LIST_TESTS, (params: ListTestsParams) => inApp(params, listTests));

  documents.listen(connection);
  connection.listen();
}
