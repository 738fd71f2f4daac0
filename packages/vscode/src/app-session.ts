// One app's language server and tests.
import { basename } from 'node:path';
import {
  commands,
  RelativePattern,
  TestRunProfileKind,
  tests,
  Uri,
  window,
  workspace,
  type Disposable,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { LIST_TESTS } from '../../cli/src/lsp/test-protocol.ts';
import { debounce } from './debounce.ts';
import type { App } from './find-apps.ts';
import { languageClient } from './language-client.ts';
import { TestRunner } from './test-runner.ts';
import { TestTree } from './test-tree.ts';

async function warn(message: string): Promise<void> {
  if (await window.showWarningMessage(message, 'Try again'))
    await commands.executeCommand('ember-yadda.restart');
}

export class AppSession {
  readonly root: string;
  readonly #name: string;
  readonly #owned: Disposable[] = [];
  readonly #started: Promise<void>;
  #client?: LanguageClient;
  #runner?: TestRunner;

  constructor({ root, cli }: App) {
    const path = workspace.asRelativePath(root);
    this.root = root;
    this.#name = path === root ? basename(root) : path;
    this.#started = this.#start(cli?.script);
  }

  async stop(): Promise<void> {
    await this.#runner?.stop();
    await this.#started;
    for (const owned of this.#owned) owned.dispose();
    // It rejects if the server has ended already.
    await this.#client?.dispose().catch(() => {});
  }

  async #start(script: string | undefined): Promise<void> {
    const name = this.#name;
    if (script === undefined)
      return void warn(
        `To check and run the features of ${name}, install @ember-yadda/cli there as a development dependency.`,
      );
    const client = (this.#client = languageClient(`Ember Yadda: ${name}`, this.root, script));
    try {
      await client.start();
    } catch (error) {
      return void warn(
        `The ember-yadda command of ${name} did not start. It needs Node 20.19 or later on PATH, and the app's packages installed. ${String(error)}`,
      );
    }
    if (LIST_TESTS in Object(client.initializeResult?.capabilities.experimental))
      this.#offerTests(client, script);
    else void warn(`To run the features of ${name} from here, update its @ember-yadda/cli.`);
  }

  #offerTests(client: LanguageClient, script: string): void {
    const root = this.root;
    const controller = tests.createTestController(`ember-yadda:${root}`, this.#name);
    const tree = new TestTree(controller, client, root);
    const runner = (this.#runner = new TestRunner(controller, tree, root, script));
    controller.createRunProfile('Run', TestRunProfileKind.Run, runner.run.bind(runner), true);
    controller.refreshHandler = () => tree.refresh();

    const edited = new Set<Uri>();
    const listEdited = debounce(() => {
      for (const uri of edited) void tree.refresh(uri);
      edited.clear();
    });
    const listAll = debounce(() => tree.refresh());
    // A folder that is moved or deleted is reported without its files.
    const files = workspace.createFileSystemWatcher(new RelativePattern(root, 'tests/**'));
    this.#owned.push(
      controller,
      files,
      files.onDidCreate(listAll),
      files.onDidChange(listAll),
      files.onDidDelete(listAll),
      workspace.onDidChangeTextDocument(({ document: { uri } }) => {
        if (!tree.has(uri)) return;
        edited.add(uri);
        listEdited();
      }),
    );
    void tree.refresh();
  }
}
