// The command's handle on testem and its browsers.
import { fileURLToPath } from 'node:url';
import type { PagePlan, PromptOrder } from '@ember-yadda/core/-private/events';
import { NodeProcess } from '../tools/process-group.ts';
import type { Order, TestemEvent, TestemSettings } from './testem-protocol.ts';

const ENTRY = fileURLToPath(new URL('testem-process.js', import.meta.url));

export class Browsers {
  readonly #root: string;
  readonly #settings: TestemSettings;
  #testem: NodeProcess | undefined;
  #isReady: Promise<boolean> | undefined;
  /** What has happened ahead of the first run. */
  #early: TestemEvent[] | undefined;

  constructor(root: string, settings: TestemSettings) {
    this.#root = root;
    this.#settings = settings;
  }

  /** Starts them, unless they are open. Where that cannot be done, `run` tells why. */
  open(pageCount: number): Promise<boolean> {
    if (this.#isReady) return this.#isReady;
    const { child, ended } = (this.#testem = this.#start());
    this.#early = [];
    this.#order({ type: 'open', pageCount });
    return (this.#isReady = new Promise((resolve) => {
      void ended.then(() => resolve(false));
      child.on('message', (event: TestemEvent) =>
        event.type === 'ready' ? resolve(true) : this.#early?.push(event),
      );
    }));
  }

  /** Resolves when the run is over: with how testem's process ended, if that cut it short. */
  async run(
    plans: PagePlan[],
    listen: (event: TestemEvent) => void,
  ): Promise<string | number | undefined> {
    const { child, ended } = this.#testem!;
    const finished = new Promise<undefined>((resolve, reject) => {
      const receive = (event: TestemEvent): void => {
        try {
          if (event.type === 'ended') resolve(undefined);
          else listen(event);
        } catch (error) {
          reject(error instanceof Error ? error : new Error(String(error)));
        }
      };
      this.#early?.forEach(receive);
      this.#early = undefined;
      child.on('message', receive);
    });
    this.#order({ type: 'run', plans });
    return Promise.race([finished, ended]).finally(() => child.removeAllListeners('message'));
  }

  bail(): void {
    this.#order({ type: 'bail' });
  }

  /** For a page that has stopped for the prompt. */
  tell(page: string, order: PromptOrder): void {
    this.#order({ type: 'prompt', page, order });
  }

  /** The next run opens new ones. */
  async close(): Promise<void> {
    await this.#testem?.stop(() => this.#order({ type: 'stop' }));
    this.#testem = this.#isReady = undefined;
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
