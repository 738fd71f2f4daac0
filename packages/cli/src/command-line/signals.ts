import { constants } from 'node:os';

/** Aborts with the exit status that a shell gives for the signal. A second signal does not wait. */
export function abortOnSignals(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    let firstAt: number | undefined;
    process.on(name, () => {
      const status = 128 + constants.signals[name];
      // npm passes on the Ctrl-C that we get as well, so one key press can arrive twice.
      if (Date.now() - (firstAt ??= Date.now()) > 1000) process.exit(status);
      controller.abort(status);
    });
  }
  return controller.signal;
}
