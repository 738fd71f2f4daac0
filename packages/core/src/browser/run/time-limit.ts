import { LONGEST_TIMEOUT } from '../../shared/model/options.ts';
import { clearTimeout, setTimeout } from '../scenario/real-time.ts';

/** The time limit of the one step or hook that is running. */
export class TimeLimit {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #expire: ((milliseconds: number) => void) | undefined;
  #milliseconds = Infinity;
  readonly #earlyEnds: ReturnType<typeof setTimeout>[] = [];
  #end: (() => void) | undefined;

  /** Settles as `work` does, or rejects with `overdue(limit)`. A late result is dropped. */
  race(
    work: () => Promise<unknown>,
    milliseconds: number,
    overdue: (limit: number) => Error,
  ): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#end = () => resolve(undefined);
      this.#expire = (limit) => reject(overdue(limit));
      this.restart(milliseconds);
      work().then(resolve, reject);
    }).finally(() => {
      for (const timer of [this.#timer, ...this.#earlyEnds.splice(0)]) clearTimeout(timer);
      this.#expire = this.#end = undefined;
    });
  }

  /** Stops waiting for the work after a while, if `givesUp` then says so. A pause goes on. */
  endEarly(milliseconds: number, givesUp: () => boolean): void {
    const end = (): unknown => this.#milliseconds < Infinity && givesUp() && this.#end?.();
    if (this.#end) this.#earlyEnds.push(setTimeout(end, milliseconds));
  }

  restart(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#milliseconds = milliseconds;
    if (this.#expire && milliseconds <= LONGEST_TIMEOUT) {
      this.#timer = setTimeout(() => this.#expire?.(milliseconds), milliseconds);
    }
  }

  async liftedDuring<Result>(pause: () => Result): Promise<Awaited<Result>> {
    const milliseconds = this.#milliseconds;
    this.restart(Infinity);
    try {
      return await pause();
    } finally {
      this.restart(milliseconds);
    }
  }
}
