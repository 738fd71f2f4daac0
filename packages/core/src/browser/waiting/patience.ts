// Trying again until something holds, or `waitTimeout` runs out.
import { now, sleep } from '../scenario/real-time.ts';
import { currentRealism } from '../scenario/realism.ts';

const LONGEST_PAUSE = 50;

/** The attempt that the runner will repeat if it fails, unless it has acted by then. */
let repeatable: { hasActed: boolean; realism: object } | undefined;

/** Throws the last failure. It stops when its scenario ends, so that it cannot touch the next one. */
export async function eventually<Result>(
  attempt: () => Result,
  mayRepeat: () => boolean = () => true,
): Promise<Awaited<Result>> {
  const realism = currentRealism();
  let deadline: number | undefined;
  for (let pause = 4; ; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
    try {
      return await attempt();
    } catch (error) {
      deadline ??= now() + realism.waitTimeout;
      if (now() >= deadline || !mayRepeat()) throw error;
      await sleep(Math.min(pause, deadline - now()));
      if (realism !== currentRealism() || !mayRepeat()) throw error;
    }
  }
}

/** Repeats a whole step, so that its labels are looked up anew. An action is never done twice. */
export async function repeatUntilActed(
  step: () => Promise<void>,
  mayRepeat: () => boolean,
): Promise<void> {
  const [outer, own] = [repeatable, { hasActed: false, realism: currentRealism() }];
  repeatable = own;
  try {
    await eventually(step, () => !own.hasActed && mayRepeat());
  } finally {
    if (outer) outer.hasActed ||= own.hasActed;
    if (repeatable === own) repeatable = outer;
  }
}

export function noteAction(): void {
  if (repeatable) repeatable.hasActed = true;
}

/** For what an action needs first. It is repeated here only where the whole step will not be. */
export async function whenPossible<Result>(attempt: () => Result): Promise<Awaited<Result>> {
  const isLeftToStep = repeatable?.realism === currentRealism() && !repeatable.hasActed;
  return await (isLeftToStep || !currentRealism().realistic ? attempt() : eventually(attempt));
}
