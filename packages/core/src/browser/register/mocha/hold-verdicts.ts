// Whatever makes Mocha end a test, it gives no verdict before the test's scenario has. A legacy
// suite's own test need not wait for its scenario, nor pass its error on.
import { mochaGlobals, type Runnable } from './mocha-globals.ts';

let running: { test: Runnable; scenarios: Promise<unknown>[] } | undefined;

export function holdVerdicts(): void {
  const { prototype } = mochaGlobals().Mocha.Test;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- called with its test
  const { run } = prototype;
  prototype.run = function (end) {
    const { scenarios } = (running = { test: this, scenarios: [] as Promise<unknown>[] });
    run.call(this, (error) => {
      running = undefined;
      if (scenarios.length === 0) return end(error);
      Promise.all(scenarios).then(() => end(error), end);
    });
  };
}

/** @param work Gets Mocha's test, unless it is a hook that is running. */
export function holdingVerdict(work: (test?: Runnable) => Promise<void>): Promise<void> {
  const working = work(running?.test);
  running?.scenarios.push(working);
  return working;
}
