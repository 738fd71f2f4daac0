// The one loop that waits and tries again.
import { messageOf } from '../../shared/text/describe-value.ts';
import { now, sleep } from '../scenario/real-time.ts';

/** What is still in the way. `true` is for something too brief to be worth a line in the log. */
type Obstacle = string | boolean | undefined;

interface Wait {
  /** In milliseconds from the first obstacle. The scenario's `waitTimeout` by default. */
  timeout?: number;
  /** What happens between two looks. By default a sleep, which grows from 4 to 50 ms. */
  pause?: () => Promise<unknown>;
  mayRepeat?: () => boolean;
}

export class RetryLoop {
  /** What it has waited for, the latest last. */
  readonly log = new Set<string>();
  /** For a trace: how many milliseconds it has waited for each obstacle. */
  waits: Map<string, number> | undefined;
  /** Ends a retry before `waitTimeout` is over. One with a time of its own is not ended. */
  givesUp: (() => boolean) | undefined;
  readonly #signal: AbortSignal;
  readonly #waitTimeout: () => number;
  /** The innermost call of `retryUntilActed`. */
  #running: { hasActed: boolean } | undefined;

  /** @param signal Ends every wait, so that none can reach into the next scenario. */
  constructor(signal: AbortSignal, waitTimeout: () => number) {
    this.#signal = signal;
    this.#waitTimeout = waitTimeout;
  }

  /** Looks until nothing is in the way. Tells whether it has come to that. */
  async until(
    findObstacle: () => Obstacle | Promise<Obstacle>,
    { timeout, pause, mayRepeat = () => true }: Wait = {},
  ): Promise<boolean> {
    const mayGoOn = (): boolean => !this.#signal.aborted && mayRepeat();
    let deadline: number | undefined;
    for (let delay = 4; ; delay = Math.min(delay * 2, 50)) {
      const obstacle = await findObstacle();
      if (!obstacle) return true;
      deadline ??= now() + (timeout ?? this.#waitTimeout());
      if (now() >= deadline || !mayGoOn()) return false;
      if (obstacle !== true) {
        this.log.delete(obstacle);
        this.log.add(obstacle);
      }
      const pausedAt = now();
      await (pause?.() ?? sleep(Math.min(delay, deadline - now())));
      if (obstacle !== true)
        this.waits?.set(obstacle, (this.waits.get(obstacle) ?? 0) + now() - pausedAt);
      if (!mayGoOn()) return false;
    }
  }

  /** Calls `attempt` until it does not throw. When the time is up, it throws the last failure. */
  async retry<Result>(
    attempt: () => Result,
    mayRepeat = (): boolean => true,
    timeout?: number,
  ): Promise<Awaited<Result>> {
    let outcome: unknown;
    const findFailure = async (): Promise<Obstacle> => {
      try {
        outcome = await attempt();
        return false;
      } catch (error) {
        outcome = error;
        return messageOf(error).split('\n')[0] || true;
      }
    };
    const mayGoOn = (): boolean => mayRepeat() && (timeout !== undefined || !this.givesUp?.());
    if (await this.until(findFailure, { mayRepeat: mayGoOn, timeout }))
      return outcome as Awaited<Result>;
    throw outcome;
  }

  /** As `retry`, but an attempt that has done something to the app is never repeated. */
  async retryUntilActed<Result>(
    attempt: () => Result,
    mayRepeat = (): boolean => true,
  ): Promise<Awaited<Result>> {
    const [outer, own] = [this.#running, { hasActed: false }];
    this.#running = own;
    try {
      return await this.retry(attempt, () => !own.hasActed && mayRepeat());
    } finally {
      if (outer) outer.hasActed ||= own.hasActed;
      if (this.#running === own) this.#running = outer;
    }
  }

  noteAction(): void {
    if (this.#running) this.#running.hasActed = true;
  }

  /** Whether a failure now would have a caller start again, with its labels looked up anew. */
  get willRetry(): boolean {
    return this.#running?.hasActed === false;
  }

  /** Waits for work that may never end, until `givesUp` says so. Tells whether it has ended. */
  async waitForEnd(
    work: Promise<unknown>,
    givesUp: () => boolean | Promise<boolean>,
  ): Promise<boolean> {
    let hasEnded = false;
    const ended = Promise.allSettled([work]).then(() => (hasEnded = true));
    const pause = (): Promise<unknown> => Promise.race([ended, sleep(4)]);
    await pause();
    await this.until(async () => !hasEnded && !(await givesUp()), { timeout: Infinity, pause });
    if (hasEnded) await work;
    // A late failure must not be lost. As an unhandled rejection, it fails the step that runs then.
    else void work.then(() => {});
    return hasEnded;
  }
}
