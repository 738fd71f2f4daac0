// Where the command needs testem's hooks and browsers to behave otherwise than in `testem ci`.
import type { TestemConfig } from './testem-config.ts';

export interface Runner {
  launcherId: string;
  launcher: { name: string; isProcess(): boolean; settings: { test_page: string } };
  socket?: { emit(event: string, data?: unknown): void; removeAllListeners(): void } | null;
  startTimer?: NodeJS.Timeout;
  setupStartTimer(): void;
  start(): unknown;
  exit(): Promise<void>;
}

export interface TestemApp {
  config: TestemConfig;
  runners: Runner[];
  start(): void;
  runHook: (this: Pick<TestemApp, 'config'>, hook: string, data: unknown) => unknown;
  runTests(): void;
  exit(): void;
}

/** Testem starts a hook's command in the folder that it serves, which here is a temporary one. */
export function startHooksInApp(app: TestemApp): void {
  const { config, runHook } = app;
  const inApp = Object.assign(Object.create(config) as TestemConfig, { cwd: () => process.cwd() });
  app.runHook = (hook, data) =>
    runHook.call({ config: typeof config.get(hook) === 'function' ? config : inApp }, hook, data);
}

/**
 * Testem reloads the page for another run, and takes that for a lost connection: the page then has
 * only `browser_disconnect_timeout` to come back. This gives it as long as its first load had.
 */
function reloadAsNewPage(runner: Runner): unknown {
  const { socket } = runner;
  const run = (Object.getPrototypeOf(runner) as Runner).start.call(runner);
  if (!socket) return run;
  socket.removeAllListeners();
  runner.socket = null;
  runner.setupStartTimer();
  return run;
}

export async function runAgain(app: TestemApp): Promise<void> {
  for (const runner of app.runners.filter(({ launcher }) => !launcher.isProcess())) {
    // Its connection was lost between runs, as when the computer sleeps. A new browser takes over.
    if (!runner.socket) await runner.exit();
    runner.start = () => reloadAsNewPage(runner);
  }
  app.runTests();
}
