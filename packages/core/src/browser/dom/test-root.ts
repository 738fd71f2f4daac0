// Ember's test helpers load only inside an app. They are handed in, so that the rest loads in Node.
import type * as TestHelpers from '@ember/test-helpers';

/** The part of Ember's run loop that holds its timers. */
export interface RunLoop {
  _timers: unknown[];
  _autorun: boolean;
  _platform: { now(): number };
  _boundRunExpiredTimers: unknown;
  cancel(id: unknown): void;
}

let provided: typeof TestHelpers | undefined;
let runLoop: RunLoop | undefined;

export function provideTestHelpers(helpers: typeof TestHelpers, loop?: RunLoop): void {
  [provided, runLoop] = [helpers, loop];
}

export const runLoopIfAny = (): RunLoop | undefined => runLoop;

export function testHelpers(): typeof TestHelpers {
  if (provided) return provided;
  throw new Error('The page can be used only in a running Ember test.');
}

/** None while no test is running. */
export function testRootIfAny(): Element | Document | undefined {
  try {
    return provided?.getRootElement();
  } catch {
    return undefined;
  }
}

/** The test framework's own page, and the frame through which testem reports. */
export const FRAMEWORK_UI = '#qunit, #mocha, body > iframe[src*="testem"]';
