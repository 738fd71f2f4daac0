// The app's own test build, into a folder of ours: its dist/ may hold something else.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { Problem } from '../messages/run-writer.ts';
import type { AppTools } from './app-tools.ts';
import { NodeProcess } from './process-group.ts';
import { withoutToolFrames } from './tool-frames.ts';

const BROCCOLI = fileURLToPath(new URL('broccoli-process.js', import.meta.url));

export class AppBuild {
  readonly folder = mkdtempSync(join(tmpdir(), 'ember-yadda-'));
  readonly #tools: AppTools;
  /** Only Broccoli gains by that. A watching `vite build` is as slow as a new one. */
  readonly #staysAlive: boolean;
  #process: NodeProcess | undefined;
  #output = '';

  constructor(tools: AppTools, isRepeated: boolean) {
    this.#tools = tools;
    this.#staysAlive = isRepeated && tools.isClassic;
  }

  /** Returns what is wrong, if it fails. */
  async run(signal: AbortSignal): Promise<Problem | undefined> {
    this.#output = '';
    const { child, ended } = (this.#process ??= this.#start());
    const exit = ended.then((status) => {
      this.#process = undefined;
      return status === 0 && !this.#staysAlive
        ? undefined
        : this.#output || `It ended with ${status}.`;
    });
    const answer = new Promise<string | undefined>((resolve) => {
      child.once('message', ({ error }: { error?: string }) => resolve(error));
    });
    if (this.#staysAlive) child.send('build', () => {});

    const stop = (): void => void this.stop();
    signal.addEventListener('abort', stop);
    const error = await Promise.race([exit, answer]);
    signal.removeEventListener('abort', stop);
    if (error === undefined) return undefined;
    const details = withoutToolFrames(stripVTControlCharacters(error));
    return { title: 'The build failed.', details };
  }

  /** The next build starts afresh, and so reads the app's configuration again. */
  async stop(): Promise<void> {
    await this.#process?.stop();
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  #start(): NodeProcess {
    const { root, emberCli = '', buildArguments, buildEnv } = this.#tools;
    const build = new NodeProcess(
      this.#staysAlive ? [BROCCOLI, emberCli, this.folder] : buildArguments(this.folder),
      {
        cwd: root,
        env: { ...process.env, ...buildEnv },
        stdio: ['ignore', 'pipe', 'pipe', this.#staysAlive ? 'ipc' : 'ignore'],
      },
    );
    for (const stream of [build.child.stdout, build.child.stderr])
      stream?.setEncoding('utf8').on('data', (text: string) => (this.#output += text));
    return build;
  }
}
