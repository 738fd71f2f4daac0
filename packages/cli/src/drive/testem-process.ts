// Runs the app's testem, in a process of its own: testem takes over signals and calls `exit()`.
import '../storage/compile-cache.ts';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { PagePlan } from '@ember-yadda/core/-private/events';
import { BrowserKey } from './browser-key.ts';
import { keepFirst, problemWith, showWindows } from './launchers.ts';
import { PageGate } from './page-gate.ts';
import { pageMiddleware } from './page-middleware.ts';
import {
  BAIL_EVENT,
  METADATA_TAG,
  ORDER_EVENT,
  pageScript,
  PLAN_PARAMETER,
} from './page-script.ts';
import { killGroup } from '../tools/process-group.ts';
import { FOR_EVER, loadTestemConfig } from './testem-config.ts';
import type { Order, Page, TestemEvent, TestemSettings, TestResult } from './testem-protocol.ts';
import { runAgain, startHooksInApp, type Runner, type TestemApp } from './testem-runners.ts';
import { withoutToolFrames } from '../tools/tool-frames.ts';

interface Result {
  name: string;
  launcherId?: string;
  passed?: boolean;
  skipped?: boolean;
  pending?: boolean;
  error?: { message?: string };
  items?: unknown[];
  logs?: { type: string; text: string }[];
}

const settings = JSON.parse(process.argv[2]!) as TestemSettings;
const require = createRequire(import.meta.url);
let app: TestemApp | undefined;
let plans: PagePlan[] = [];
let hasBailed = false;
/** Starts a run, once there are plans. */
let begin = (): void => {};
/** With one of these, something may expect the build to be there, or count its time. */
const NEED_THE_BUILD = ['on_start', 'before_tests', 'launchers', 'timeout'];

function send(event: TestemEvent, then: () => void = () => {}): void {
  process.send!(event, then);
}

function toEvent({ name, launcherId, error, items, logs = [], ...state }: Result): TestResult {
  const hasFailed = error ?? !(state.passed || state.skipped || state.pending);
  return {
    type: 'result',
    page: String(launcherId),
    name,
    failure: hasFailed ? (error?.message ?? '') : undefined,
    isFromTestem: !items,
    console: items ? logs.map(({ type, text }) => `${type}: ${text}`) : [],
  };
}

function pageOf({ launcherId: id, launcher: { name, settings } }: Runner): Page {
  const plan = new URL(settings.test_page, 'file:').searchParams.get(PLAN_PARAMETER);
  return { id, browser: name, plan: Number(plan) };
}

function tellPages(event: string): void {
  for (const { socket } of app?.runners ?? []) socket?.emit(event);
}

const reporter = {
  onStart(name: string): void {
    const browsers = app!.runners.filter(({ launcher }) => !launcher.isProcess());
    if (name === 'testem') send({ type: 'pages', pages: browsers.map(pageOf) });
    else if (hasBailed) tellPages(BAIL_EVENT);
  },
  reportMetadata(tag: string, event: TestemEvent): void {
    if (tag === METADATA_TAG) send(event);
  },
  report: (_browser: string, result: Result): void => send(toEvent(result)),
  onEnd(name: string): void {
    if (name === 'testem' && settings.keepAlive) send({ type: 'ended' });
  },
};

async function open(pageCount: number): Promise<void> {
  const gate = new PageGate();
  const script = (): string => pageScript(plans, startTimeout);
  const key = settings.hasPrompt ? new BrowserKey() : undefined;
  const config = await loadTestemConfig(settings, pageCount, [
    ...(key ? [key.middleware] : []),
    gate.middleware,
    pageMiddleware(script, send),
  ]);
  key?.require(config, settings.testem);
  const startTimeout = config.get('browser_start_timeout') as number;
  const launchers = await promisify(config.getAvailableLaunchers.bind(config))();
  const problem = problemWith(launchers, config);
  if (problem) return send({ type: 'refused', problem }, () => process.exit(1));
  if (settings.headed) showWindows(launchers);
  if (settings.isSingle) keepFirst(launchers, config);
  config.getAvailableLaunchers = (done) => done(null, launchers);
  config.set('reporter', reporter);
  send({ type: 'ready' });

  const start = (): void => {
    const App = require(join(settings.testem, 'lib/app')) as new (...args: unknown[]) => TestemApp;
    app = new App(config, () => send({ type: 'ended' }, () => process.exit(0)));
    startHooksInApp(app);
    app.start();
  };
  begin = () => {
    begin = () => void runAgain(app!);
    gate.open();
    config.set('browser_start_timeout', startTimeout);
    for (const runner of app?.runners.filter(({ startTimer }) => startTimer) ?? []) {
      clearTimeout(runner.startTimer);
      runner.setupStartTimer();
    }
    if (!app) start();
  };
  if (NEED_THE_BUILD.some((name) => config.get(name))) return;
  config.set('browser_start_timeout', FOR_EVER);
  start();
}

process.on('message', (order: Order) => {
  if (order.type === 'open') void open(order.pageCount);
  if (order.type === 'prompt') {
    const runner = app?.runners.find(({ launcherId }) => String(launcherId) === order.page);
    runner?.socket?.emit(ORDER_EVENT, order.order);
  }
  if (order.type === 'stop') return app ? app.exit() : process.exit(0);
  if (order.type === 'bail') {
    hasBailed = true;
    tellPages(BAIL_EVENT);
  }
  if (order.type === 'run') {
    [plans, hasBailed] = [order.plans, false];
    begin();
  }
});

process.on('uncaughtException', (error) => {
  const message = withoutToolFrames(error.stack ?? String(error));
  send(toEvent({ name: 'testem', error: { message } }), () => process.exit(1));
});

// The command has been killed, and cannot end the browsers any more.
process.on('disconnect', () => {
  process.once('exit', () => killGroup(process.pid));
  process.exit(1);
});
