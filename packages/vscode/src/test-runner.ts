// Runs `ember-yadda test` for what the Test Explorer asks.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Envelope } from '@cucumber/messages';
import type { CancellationToken, TestController, TestItem, TestRunRequest } from 'vscode';
import { killGroup } from '../../cli/src/tools/process-group.ts';
import { childrenOf, type TestTree } from './test-tree.ts';
import { Verdicts } from './verdicts.ts';

/** The fewest items that stand for `item` without those that are excluded. */
function without(item: TestItem, excluded: readonly TestItem[]): TestItem[] {
  if (excluded.includes(item)) return [];
  const children = childrenOf(item.children);
  const kept = children.flatMap((child) => without(child, excluded));
  const isWhole = kept.length === children.length && kept.every((one) => one.parent === item);
  return isWhole ? [item] : kept;
}

function envelopeIn(line: string): Envelope | undefined {
  try {
    return Object(JSON.parse(line)) as Envelope;
  } catch {
    return undefined;
  }
}

export class TestRunner {
  readonly #controller: TestController;
  readonly #tree: TestTree;
  readonly #root: string;
  readonly #script: string;
  readonly #running = new Set<() => Promise<unknown>>();

  constructor(controller: TestController, tree: TestTree, root: string, script: string) {
    this.#controller = controller;
    this.#tree = tree;
    this.#root = root;
    this.#script = script;
  }

  async run(request: TestRunRequest, cancelling: CancellationToken): Promise<void> {
    const run = this.#controller.createTestRun(request);
    try {
      await this.#tree.refresh();
      const asked = request.include ?? childrenOf(this.#controller.items);
      const items = asked.flatMap((item) => without(item, request.exclude ?? []));
      if (items.length === 0 || cancelling.isCancellationRequested) return;
      const verdicts = new Verdicts(run, this.#tree, items);
      const targets = items.map((item) => this.#tree.targetOf(item));
      verdicts.conclude(await this.#command(targets, verdicts, [cancelling, run.token]));
    } finally {
      run.end();
    }
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#running].map((cancel) => cancel()));
  }

  async #command(
    targets: string[],
    verdicts: Verdicts,
    tokens: CancellationToken[],
  ): Promise<'passed' | 'failed' | 'cancelled'> {
    const child = spawn('node', [this.#script, 'test', '--format', 'message', ...targets], {
      cwd: this.#root,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    createInterface(child.stderr).on('line', (line) => verdicts.print(line));
    createInterface(child.stdout).on('line', (line) => {
      const envelope = envelopeIn(line);
      if (envelope) verdicts.update(envelope);
      else verdicts.print(line);
    });
    child.on('error', ({ message }) => verdicts.print(message));
    const ended = new Promise((resolve) => child.once('close', resolve));

    let isCancelled = false;
    const cancel = (): Promise<unknown> => {
      // The command ends what it has started, except on Windows, which has no signal to ask with.
      if (!isCancelled && process.platform === 'win32' && child.pid) killGroup(child.pid);
      else if (!isCancelled) child.kill('SIGTERM');
      isCancelled = true;
      verdicts.close();
      return ended;
    };
    this.#running.add(cancel);
    const listeners = tokens.map((token) => token.onCancellationRequested(cancel));
    const status = await ended;
    this.#running.delete(cancel);
    for (const listener of listeners) listener.dispose();
    if (isCancelled) return 'cancelled';
    return status === 0 ? 'passed' : 'failed';
  }
}
