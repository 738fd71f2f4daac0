import { Uri } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { LANGUAGE } from './language.ts';

const FILES = '**/*.{feature,spec,specification,steps,js,ts,mjs,gjs,gts,hbs}';

/** @param script That of the app's own command. */
export function languageClient(name: string, root: string, script: string): LanguageClient {
  const within = (pattern: string): { baseUri: string; pattern: string } => ({
    baseUri: Uri.file(root).toString(),
    pattern,
  });
  return new LanguageClient(
    LANGUAGE,
    name,
    // The editor's own Node is not the one that the app's packages were installed for.
    { command: 'node', args: [script, 'lsp'], options: { cwd: root } },
    {
      documentSelector: [{ scheme: 'file', pattern: within(FILES) }],
      initializationOptions: {
        root,
        // Any wider, and an app within this one would have two formatters.
        gherkinSelector: [{ scheme: 'file', language: LANGUAGE, pattern: within('tests/**') }],
      },
    },
  );
}
