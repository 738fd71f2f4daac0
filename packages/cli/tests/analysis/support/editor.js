// An LSP client that starts the real server and talks to it over stdio.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN } from './sample-app.js';

export async function startEditor(app, capabilities = {}) {
  const server = spawn(process.execPath, [BIN, 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uriOf = (path) => pathToFileURL(join(app.root, path)).href;
  const documents = new Map();
  const published = new Map();
  const registrations = [];
  let wake = () => {};
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.set(params.uri, params);
    wake();
  });
  connection.onRequest(
    'client/registerCapability',
    (params) => void registrations.push(...params.registrations),
  );
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: uriOf(''),
    capabilities,
  });
  await connection.sendNotification('initialized', {});

  const editor = {
    uriOf,
    registrations,
    textOf: (path) => documents.get(uriOf(path)).getText(),
    request: (method, params) => connection.sendRequest(method, params),
    notify: (method, params) => connection.sendNotification(method, params),

    open(path, text = app.read(path)) {
      const textDocument = { uri: uriOf(path), languageId: '', version: 1, text };
      documents.set(textDocument.uri, TextDocument.create(textDocument.uri, '', 1, text));
      return editor.notify('textDocument/didOpen', { textDocument });
    },

    close(path) {
      documents.delete(uriOf(path));
      return editor.notify('textDocument/didClose', { textDocument: { uri: uriOf(path) } });
    },

    apply(path, { range, newText }) {
      const document = documents.get(uriOf(path));
      const contentChanges = [{ range, text: newText }];
      TextDocument.update(document, contentChanges, document.version + 1);
      const textDocument = { uri: document.uri, version: document.version };
      return editor.notify('textDocument/didChange', { textDocument, contentChanges });
    },

    rangeOf(path, text) {
      const document = documents.get(uriOf(path));
      const offset = document.getText().indexOf(text);
      if (offset < 0) throw new Error(`${path} has no "${text}".`);
      return { start: document.positionAt(offset), end: document.positionAt(offset + text.length) };
    },

    replace: (path, text, newText) =>
      editor.apply(path, { range: editor.rangeOf(path, text), newText }),

    /** Asks about the place where `text` starts, or ends. */
    ask(method, path, text, side = 'start') {
      const range = editor.rangeOf(path, text);
      const params = { position: range[side], range, context: { diagnostics: [] } };
      return connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(path) },
        ...params,
      });
    },

    /** Waits until the current text has diagnostics with just these codes. */
    async diagnostics(path, codes) {
      for (;;) {
        const { version, diagnostics } = published.get(uriOf(path)) ?? {};
        const found = diagnostics?.map(({ code }) => code).join();
        if (version === documents.get(uriOf(path))?.version && found === codes.join())
          return diagnostics;
        await new Promise((resolve, reject) => {
          const timer = setTimeout(
            () => reject(new Error(`${path} has [${found}], not [${codes}].`)),
            30_000,
          );
          wake = () => resolve(clearTimeout(timer));
        });
      }
    },

    /** Resolves to the server's exit status. */
    async quit() {
      const exit = once(server, 'exit');
      await connection.sendRequest('shutdown');
      await editor.notify('exit');
      const [status] = await exit;
      connection.dispose();
      return status;
    },
  };
  return editor;
}
