// The app's test build, into a folder of ours: its dist/ may hold something else.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { AppTools } from '../tools/app-tools.ts';
import { NodeProcess } from '../tools/process-group.ts';
import { withoutToolFrames } from '../tools/tool-frames.ts';
import type { Problem } from '../messages/run-writer.ts';
import { waitForTurn } from './build-lock.ts';
import { STOP, type BuildAnswer, type BuildOrder } from './build-protocol.ts';
import { plainRecipe, recipeFor, type BuildRecipe, type BuildOptions } from './build-recipe.ts';

export class AppBuild {
  readonly folder = mkdtempSync(join(tmpdir(), 'ember-yadda-'));
  /** What the last build has read, as far as it can tell. */
  sources: string[] = [];
  readonly #tools: AppTools;
  readonly #options: BuildOptions;
  readonly #remark: (text: string) => void;
  #recipe: BuildRecipe | undefined;
  #process: NodeProcess | undefined;
  #isBuilding = false;
  #output = '';

  constructor(tools: AppTools, options: BuildOptions, remark: (text: string) => void) {
    this.#tools = tools;
    this.#options = options;
    this.#remark = remark;
  }

  /** Lets a process that waits for its order load its tools meanwhile. */
  warmUp(): void {
    if (this.#process) return;
    this.#recipe = recipeFor(this.#tools, this.folder, this.#options);
    if (this.#recipe.staysAlive) this.#start();
  }

  /** Returns what is wrong, if it fails. */
  async run(order: BuildOrder, signal: AbortSignal): Promise<Problem | undefined> {
    this.warmUp();
    const endTurn = await this.#waitForTurn(signal);
    const stop = (): void => void this.stop();
    signal.addEventListener('abort', stop);
    const answer = await this.#build(order, signal).finally(() => {
      signal.removeEventListener('abort', stop);
      return endTurn?.();
    });

    const { error, remarks = [], sources = this.sources } = answer;
    this.sources = sources;
    for (const remark of [this.#recipe!.remark, ...remarks]) if (remark) this.#remark(remark);
    if (!this.#options.watch) stop();
    else if (!signal.aborted) this.warmUp();
    if (error === undefined) return undefined;
    const details = withoutToolFrames(stripVTControlCharacters(error));
    return { title: 'The build failed.', details };
  }

  /** The next build starts afresh, and so reads the app's configuration again. */
  async stop(): Promise<void> {
    const build = this.#process;
    // A signal also ends what a build under way has started.
    const canBeAsked = build?.child.connected && !this.#isBuilding;
    await build?.stop(canBeAsked ? () => build.child.send(STOP, () => {}) : undefined);
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  async #waitForTurn(signal: AbortSignal): Promise<(() => Promise<void>) | undefined> {
    const { root, viteMode } = this.#tools;
    if (!viteMode) return undefined;
    try {
      return await waitForTurn(root, signal, () =>
        this.#remark("Waiting for another run's build."),
      );
    } catch (error) {
      await this.stop();
      const reason = `no cache can be written (${(error as Error).message})`;
      this.#recipe = plainRecipe(this.#tools, this.folder, reason);
      return undefined;
    }
  }

  async #build(order: BuildOrder, signal: AbortSignal): Promise<BuildAnswer> {
    if (signal.aborted) return {};
    this.#isBuilding = true;
    const answer = await this.#ask(order);
    this.#isBuilding = false;
    if (answer.error === '') answer.error = this.#output;
    this.#output = '';
    if (answer.isOutdated ?? answer.isSpent) await this.stop();
    if (!answer.isOutdated) return answer;
    this.warmUp();
    return this.#build(order, signal);
  }

  #ask(order: BuildOrder): Promise<BuildAnswer> {
    const { staysAlive } = this.#recipe!;
    const { child, ended } = this.#process ?? this.#start();
    return new Promise((resolve) => {
      void ended.then((status) => {
        const hasPassed = status === 0 && !staysAlive;
        resolve(
          hasPassed
            ? {}
            : {
                error:
                  this.#output || `The build process ended with ${status}, and printed nothing.`,
              },
        );
      });
      child.once('message', resolve);
      if (staysAlive) child.send(order, () => {});
    });
  }

  #start(): NodeProcess {
    const { root, buildEnv } = this.#tools;
    const { args, staysAlive } = this.#recipe!;
    this.#output = '';
    const build = new NodeProcess(args, {
      cwd: root,
      env: { ...process.env, ...buildEnv },
      stdio: ['ignore', 'pipe', 'pipe', staysAlive ? 'ipc' : 'ignore'],
    });
    for (const stream of [build.child.stdout, build.child.stderr])
      stream?.setEncoding('utf8').on('data', (text: string) => (this.#output += text));
    void build.ended.then(() => (this.#process = undefined));
    return (this.#process = build);
  }
}
