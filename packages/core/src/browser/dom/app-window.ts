let mock: Window | undefined;

/** For an app that imports its `window` from ember-window-mock. */
export function useWindowMock(imported: Window): void {
  mock = imported;
}

/** The mock's own `window` is the real one, unless a test has set the mock up. */
export const appWindow = (): Window => mock?.window ?? window;
