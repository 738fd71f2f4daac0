// Telling that an element is still takes frames. They are spent only where something could move it.
import { lineageOf } from '../page/flat-tree.ts';
import { perScenario } from '../scenario/current-scenario.ts';
import { now } from '../scenario/real-time.ts';
import { Wrappers } from './wrappers.ts';

/** Nothing that moves smoothly rests for longer than this many milliseconds. */
const LONGEST_REST = 100;
/** Enough for an animation that is about to start, and for a slow interval. */
const SEVERAL = 4;

const isRunning = ({ playState }: Animation): boolean => playState === 'running';

class Motion {
  readonly #wrappers = new Wrappers();
  readonly #styles = new MutationObserver(() => this.#stir());
  #stirredAt = -Infinity;
  #hasInterval = false;

  watch(): void {
    this.#styles.observe(document.body, { subtree: true, attributeFilter: ['style'] });
    addEventListener('scroll', this.#stir, true);
    this.#wrappers.wrap(globalThis, 'requestAnimationFrame', (call) => (this.#stir(), call()));
    this.#wrappers.wrap(globalThis, 'setInterval', (call, _self, [, period = 0]) => {
      this.#hasInterval ||= Number(period) <= LONGEST_REST;
      return call();
    });
  }

  stop(): void {
    this.#styles.disconnect();
    removeEventListener('scroll', this.#stir, true);
    this.#wrappers.unwrap();
  }

  framesToWatch(element: Element): number {
    if (this.#hasInterval || lineageOf(element).some((one) => one.getAnimations().some(isRunning)))
      return SEVERAL;
    return Number(
      now() - this.#stirredAt < LONGEST_REST || document.getAnimations().some(isRunning),
    );
  }

  readonly #stir = (): void => void (this.#stirredAt = now());
}

export const motion = perScenario(() => new Motion());
