// Ember's test helpers load only inside an app. They are handed in, so that the rest loads in Node.

let findRoot: (() => Element | Document) | undefined;

export function provideTestRoot(provider: () => Element | Document): void {
  findRoot = provider;
}

export function testRoot(): Element | Document {
  if (!findRoot) throw new Error('Labels can be looked up only in a running Ember test.');
  return findRoot();
}

/** For callers that also have an answer when no test is running. */
export function testRootIfAny(): Element | Document | undefined {
  try {
    return testRoot();
  } catch {
    return undefined;
  }
}
