let mock: Window | undefined;

/** For an app that imports its `window` from ember-window-mock. */
export function useWindowMock(imported: Window): void {
  mock = imported;
}

export const appWindow = (): Window => mock ?? window;
