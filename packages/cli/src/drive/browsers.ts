// The command's handle on testem and its browsers.
import { fileURLToPath } from 'node:url';
import type { PagePlan } from '@ember-yadda/core/-private/events';
import { NodeProcess } from './process-group.ts';
import type { Order, TestemEvent, TestemSettings } from './testem-protocol.ts';

const ENTRY = fileURLToPath(new URL('testem-process.js', import.meta.url));

export class Browsers {
  readonly #root: string;
  readonly #settings: TestemSettings;
  #testem: NodeProcess | undefined;

  constructor(root: string, settings: TestemSettings) {
    this.#root = root;
    this.#settings = settings;
  }

  /** Resolves when the run is over: with how testem's process ended, if that cut it short. */
  async run(
    plans: PagePlan[],
    listen: (event: TestemEvent) => void,
  ): Promise<string | number | undefined> {
    const { child, ended } = (this.#testem ??= this.#start());
    const finished = new Promise<undefined>((resolve, reject) => {
      child.on('message', (event: TestemEvent) => {
        try {
          if (event.type === 'ended') resolve(undefined);
          else listen(event);
        } catch (error) {
          reject(error instanceof Error ? error : new Error(String(error)));
        }
      });
    });
    this.#order({ type: 'run', plans });
    return Promise.race([finished, ended]).finally(() => child.removeAllListeners('message'));
  }

  bail(): void {
    this.#order({ type: 'bail' });
  }

  /** The next run opens new ones. */
  async close(): Promise<void> {
    await this.#testem?.stop(() => this.#order({ type: 'stop' }));
    this.#testem = undefined;
  }

  #start(): NodeProcess {
    return new NodeProcess([ENTRY, JSON.stringify(this.#settings)], {
      cwd: this.#root,
      env: { ...process.env, EMBER_CLI_TEST_OUTPUT: this.#settings.dist },
      // What the app's config and hooks print must stay out of a report on standard output.
      stdio: ['ignore', 2, 2, 'ipc'],
    });
  }

  #order(order: Order): void {
    // If the process has gone, `ended` tells.
    this.#testem?.child.send(order, () => {});
  }
}
