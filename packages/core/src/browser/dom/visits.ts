import * as helpers from '@ember/test-helpers';

/** Calls back as each `visit()` starts. */
export function onVisit(listener: () => void): void {
  // Private before version 3.
  const name = ['registerHook', '_registerHook'].find((one) => one in helpers)!;
  (Reflect.get(helpers, name) as typeof helpers.registerHook | undefined)?.(
    'visit',
    'start',
    listener,
  );
}
