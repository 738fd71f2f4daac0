// Ember's test helpers load only inside an app. They are handed in, so that the rest loads in Node.

let findRoot: (() => Element | Document) | undefined;

export function provideTestRoot(provider: () => Element | Document): void {
  findRoot = provider;
}

/** None while no test is running. */
export function testRootIfAny(): Element | Document | undefined {
  try {
    return findRoot?.();
  } catch {
    return undefined;
  }
}

/** The test framework's own page, and the frame through which testem reports. */
export const FRAMEWORK_UI = '#qunit, #mocha, body > iframe[src*="testem"]';
