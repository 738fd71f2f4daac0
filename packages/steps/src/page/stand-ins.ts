// Keeps a stand-in in front of one of the browser's functions, also where the app has stubbed or mocked it.
import type { Page } from '@ember-yadda/core/step-kit';

/** @param isStub Whether `callOriginal` runs the app's own stub. */
export type StandIn = (callOriginal: () => unknown, args: unknown[], isStub: boolean) => unknown;

/** Testem's own dialogs only throw. A proxy, such as a stand-in, reads as native code. */
const isStub = (value: unknown): boolean => !/\[native code\]|\[Testem\]/.test(String(value));

export function keepStandingIn(
  page: Page,
  ownerIn: (view: Window) => object | undefined,
  name: string,
  standIn: StandIn,
): void {
  const wrap = (owner: object): void => {
    const original: unknown = Reflect.get(owner, name);
    page.patches.wrap(
      owner,
      name,
      (call, _self, args) => standIn(call, args, isStub(original)),
      name,
    );
  };
  const wrapAll = (): void => {
    const [real, view] = [ownerIn(window), page.window];
    if (real) wrap(real);
    // A mock of the window hands on to the real function, unless it has one of its own.
    const mock = view !== window && ownerIn(view);
    if (mock && isStub(Reflect.get(mock, name))) wrap(mock);
  };
  wrapAll();
  page.beforeEachStep(wrapAll);
}
