import { descendantsOf } from '../../dom/flat-tree.ts';
import { FRAMEWORK_UI, testRootIfAny } from '../../dom/test-root.ts';

function targetOf({ effect }: Animation): Element | null {
  return effect instanceof KeyframeEffect ? effect.target : null;
}

export interface RunningAnimation {
  animation: Animation;
  /** In milliseconds, and endless for one that repeats for ever. */
  left: number;
  duration: number;
  advance(milliseconds: number): void;
}

/** The app's transitions and animations. */
export function runningAnimations(): RunningAnimation[] {
  const root = testRootIfAny();
  const shadows = root ? descendantsOf(root).flatMap(({ shadowRoot }) => shadowRoot ?? []) : [];
  return [document, ...shadows]
    .flatMap((tree) => tree.getAnimations())
    .flatMap((animation) => {
      const { playState, playbackRate, currentTime, effect, timeline } = animation;
      const isRunning =
        playState === 'running' && playbackRate !== 0 && timeline === document.timeline;
      if (!isRunning || targetOf(animation)?.closest(FRAMEWORK_UI)) return [];
      const [time, end] = [Number(currentTime), Number(effect?.getComputedTiming().endTime)];
      const speed = Math.abs(playbackRate);
      return {
        animation,
        left: (playbackRate < 0 ? time : end - time) / speed,
        duration: end / speed,
        advance(milliseconds: number) {
          animation.currentTime = Math.max(0, Math.min(time + milliseconds * playbackRate, end));
        },
      };
    });
}
