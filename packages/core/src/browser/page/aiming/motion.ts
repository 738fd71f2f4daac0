// It takes frames to tell that an element is still. They are spent only if something could move it.
import { lineageOf } from '../../dom/flat-tree.ts';
import { now } from '../../scenario/real-time.ts';
import type { Patches } from '../patches.ts';

/** Nothing that moves smoothly rests for longer than this many milliseconds. */
const LONGEST_REST = 100;
/** Enough frames for an animation that is about to start, and for a slow interval. */
const SEVERAL_FRAMES = 4;

const isRunning = ({ playState }: Animation): boolean => playState === 'running';

export class Motion {
  #lastSignAt = -Infinity;
  #hasFastInterval = false;

  watch(patches: Patches, signal: AbortSignal): void {
    const noteSign = (): void => void (this.#lastSignAt = now());
    const styles = new MutationObserver(noteSign);
    styles.observe(document.body, { subtree: true, attributeFilter: ['style'] });
    signal.addEventListener('abort', () => styles.disconnect());
    addEventListener('scroll', noteSign, { capture: true, signal });
    patches.wrap(globalThis, 'requestAnimationFrame', (call) => (noteSign(), call()));
    patches.wrap(globalThis, 'setInterval', (call, _self, [, period = 0]) => {
      this.#hasFastInterval ||= Number(period) <= LONGEST_REST;
      return call();
    });
  }

  framesToWatch(element: Element): number {
    const isAnimated = (one: Element | Document): boolean => one.getAnimations().some(isRunning);
    if (this.#hasFastInterval || lineageOf(element).some(isAnimated)) return SEVERAL_FRAMES;
    return Number(now() - this.#lastSignAt < LONGEST_REST || isAnimated(document));
  }
}
