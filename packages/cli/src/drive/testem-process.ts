// Runs the app's testem, in a process of its own: testem takes over signals and calls `exit()`.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { PagePlan } from '@ember-yadda/core/-private/events';
import { pageMiddleware } from './page-middleware.ts';
import { BAIL_EVENT, METADATA_TAG, pageScript, PLAN_PARAMETER } from './page-script.ts';
import { killGroup } from './process-group.ts';
import { loadTestemConfig } from './testem-config.ts';
import type { Order, Page, TestemEvent, TestemSettings, TestResult } from './testem-protocol.ts';
import { withoutToolFrames } from './tool-frames.ts';

interface Runner {
  launcherId: string;
  launcher: { name: string; isProcess(): boolean; settings: { test_page: string } };
  socket?: { emit(event: string): void };
}

interface TestemApp {
  runners: Runner[];
  start(): void;
  runTests(): void;
  exit(): void;
}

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

const reporter = {
  onStart(name: string): void {
    const browsers = app!.runners.filter(({ launcher }) => !launcher.isProcess());
    if (name === 'testem') send({ type: 'pages', pages: browsers.map(pageOf) });
  },
  reportMetadata(tag: string, event: TestemEvent): void {
    if (tag === METADATA_TAG) send(event);
  },
  report: (_browser: string, result: Result): void => send(toEvent(result)),
  onEnd(name: string): void {
    if (name === 'testem' && settings.keepAlive) send({ type: 'ended' });
  },
};

async function start(): Promise<void> {
  const script = (): string => pageScript(plans, config.get('browser_start_timeout') as number);
  const config = await loadTestemConfig(settings, plans.length, pageMiddleware(script, send));
  config.set('reporter', reporter);
  const App = require(join(settings.testem, 'lib/app')) as new (...args: unknown[]) => TestemApp;
  app = new App(config, () => send({ type: 'ended' }, () => process.exit(0)));
  app.start();
}

process.on('message', (order: Order) => {
  if (order.type === 'bail') for (const { socket } of app?.runners ?? []) socket?.emit(BAIL_EVENT);
  if (order.type === 'stop') return app ? app.exit() : process.exit(0);
  if (order.type !== 'run') return;
  ({ plans } = order);
  if (app) return app.runTests();
  void start();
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
