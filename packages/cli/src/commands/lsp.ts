import { createConnection } from 'vscode-languageserver/node';
import { defineCommand } from '../command-line/command.ts';
import { serve } from '../lsp/serve.ts';

export default defineCommand({
  details: 'An editor starts this, and talks to it over standard input and output.',
  // Clients pass these unasked.
  flags: {
    stdio: { type: 'boolean', description: 'Use standard input and output, as is the default' },
    clientProcessId: {
      type: 'string',
      value: 'PID',
      description: 'Exit when the process with this id exits',
    },
  },

  run() {
    serve(createConnection(process.stdin, process.stdout));
    // The connection keeps the process alive, and ends it when the editor says so.
    return 0;
  },
});
