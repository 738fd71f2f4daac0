// Each copy of core would have a running scenario, labels and terms of its own.
const MARK = Symbol.for('@ember-yadda/core');

export function refuseSecondCopy(): void {
  if (typeof window === 'undefined') return;
  if (MARK in window)
    throw new Error(
      'This build has two copies of @ember-yadda/core, and the steps of one cannot see the scenarios of the other. ' +
        'A step package must list it under peerDependencies. `npm ls @ember-yadda/core` or `pnpm why` shows who brings the second.',
    );
  Reflect.set(window, MARK, true);
}
