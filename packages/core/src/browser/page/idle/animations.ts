import { descendantsOf } from '../../dom/flat-tree.ts';
import { FRAMEWORK_UI, testRootIfAny } from '../../dom/test-root.ts';

function targetOf({ effect }: Animation): Element | null {
  return effect instanceof KeyframeEffect ? effect.target : null;
}

/** The app's running transitions and animations that will have ended within this many milliseconds. */
export function animationsEndingWithin(milliseconds: number): Animation[] {
  const root = testRootIfAny();
  const shadows = root ? descendantsOf(root).flatMap(({ shadowRoot }) => shadowRoot ?? []) : [];
  return [document, ...shadows]
    .flatMap((tree) => tree.getAnimations())
    .filter((animation) => {
      const { playState, playbackRate, currentTime, effect, timeline } = animation;
      if (playState !== 'running' || timeline !== document.timeline) return false;
      const [time, end] = [Number(currentTime), Number(effect?.getComputedTiming().endTime)];
      const left = (playbackRate < 0 ? time : end - time) / Math.abs(playbackRate);
      return left <= milliseconds && !targetOf(animation)?.closest(FRAMEWORK_UI);
    });
}
