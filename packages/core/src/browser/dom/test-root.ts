// Ember's test helpers load only inside an app. They are handed in, so that the rest loads in Node.
import type * as TestHelpers from '@ember/test-helpers';

let provided: typeof TestHelpers | undefined;

export function provideTestHelpers(helpers: typeof TestHelpers): void {
  provided = helpers;
}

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
