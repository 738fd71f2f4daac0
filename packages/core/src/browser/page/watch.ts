// Looks at the page again after each change, for a check that has to hold all the time.
import { clearTimeout, setTimeout } from '../scenario/real-time.ts';
import type { Page } from './page.ts';

/** A style, a frame or a shadow root can change what is shown with no change that is reported. */
const LONGEST_PAUSE = 20;

export class Watch {
  readonly #look: () => Promise<unknown>;
  readonly #page: Page;
  readonly #observer = new MutationObserver(() => void this.#lookNow());
  #failure: { error: unknown } | undefined;
  #looking: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isStopped = false;

  /** @param look Throws what has gone wrong. */
  constructor(page: Page, look: () => Promise<unknown>) {
    [this.#page, this.#look] = [page, look];
    this.#observer.observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    page.clock.watchers.add(this.#lookNow);
    page.signal.addEventListener('abort', () => this.#end());
    void this.#lookNow();
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  /** Looks a last time, and throws what has gone wrong first. */
  async stop(): Promise<void> {
    await this.#lookNow();
    this.#end();
    if (this.#failure) throw this.#failure.error;
  }

  /** One look at a time. So one that changes the page does not set off another. */
  readonly #lookNow = (): Promise<void> => {
    if (this.#isStopped) return Promise.resolve();
    clearTimeout(this.#timer);
    return (this.#looking ??= this.#look().then(
      () => {
        this.#looking = undefined;
        this.#observer.takeRecords();
        this.#timer = setTimeout(() => void this.#lookNow(), LONGEST_PAUSE);
      },
      (error: unknown) => {
        this.#failure = { error };
        this.#end();
      },
    ));
  };

  #end(): void {
    this.#isStopped = true;
    this.#observer.disconnect();
    this.#page.clock.watchers.delete(this.#lookNow);
    clearTimeout(this.#timer);
  }
}
