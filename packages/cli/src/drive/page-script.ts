// The script that runs in a test page ahead of all others. `/testem.js` may come after the tests.
import type { PageConnection, PagePlan, PromptOrder } from '@ember-yadda/core/-private/events';
import { consoleText } from '../messages/console-text.ts';
import { readPageScript } from '../trace/page-scripts.ts';

export const METADATA_TAG = 'ember-yadda';
export const BAIL_EVENT = 'testem:ember-yadda-bail';
export const ORDER_EVENT = 'testem:ember-yadda-order';
export const FAREWELL_PATH = '/ember-yadda/farewell';
export const PLAN_PARAMETER = 'emberYaddaPlan';

interface Settings {
  plans: PagePlan[];
  /** In seconds. */
  startTimeout: number;
  tag: string;
  bailEvent: string;
  orderEvent: string;
  planParameter: string;
  farewellPath: string;
}

interface TestPage {
  Testem?: {
    evtHandlers: Record<string, unknown[]>;
    getId(): string;
    emit: (event: string, ...args: unknown[]) => void;
    on<Data>(event: string, listener: (data: Data) => void): void;
  };
  QUnit?: { config: { current?: unknown } };
  qunit_config_failonzerotests?: boolean;
  emberYaddaRun?: PageConnection & { meetTestem(): void };
}

/** Sent as source, so it can use nothing from outside itself. */
function connect(settings: Settings, textOf: typeof consoleText): void {
  const { plans, startTimeout, tag, bailEvent, orderEvent, planParameter, farewellPath } = settings;
  const page = globalThis as unknown as TestPage;
  if (page.emberYaddaRun) return;
  const unsent: object[] = [];
  let send = (message: object): void => void unsent.push(message);
  const plan = plans[Number(new URLSearchParams(location.search).get(planParameter))]!;
  const connection: NonNullable<TestPage['emberYaddaRun']> = (page.emberYaddaRun = {
    plan,
    hasBailed: false,
    send: (message: object): void => send(message),
    meetTestem,
  });
  // The command explains an empty page better, and QUnit's own check overflows the stack at `only`.
  page.qunit_config_failonzerotests = false;

  // Testem hears of none of these, and would wait for ever or call the run a pass.
  let hasStarted = false;
  const fail = (details: string): void =>
    send({ type: 'page-error', details, isAtLoad: !hasStarted });
  const timer = setTimeout(
    () => fail(`No test has started after ${startTimeout} s (testem's browser_start_timeout).`),
    startTimeout * 1000,
  );
  addEventListener('unhandledrejection', ({ reason }) => {
    if (!hasStarted || (page.QUnit && !page.QUnit.config.current))
      fail(`Unhandled rejection: ${String((reason as Error | undefined)?.stack ?? reason)}`);
  });
  const failAtLoad = ({ target, error, message }: ErrorEvent): void => {
    if (!hasStarted && target instanceof HTMLScriptElement && target.type === 'module')
      fail(`${target.src}, or a module that it imports, cannot be fetched.`);
    if (!page.Testem && target === window)
      fail(String((error as Error | undefined)?.stack ?? message));
  };
  addEventListener('error', failAtLoad, true);

  function meetTestem(): void {
    const Testem = page.Testem!;
    const id = Testem.getId();
    send = (message) => Testem.emit('test-metadata', tag, { ...message, page: id });
    unsent.splice(0).forEach(send);
    Testem.on(bailEvent, () => {
      connection.hasBailed = true;
      connection.receive?.({ type: 'resume' });
    });
    Testem.on<PromptOrder>(orderEvent, (order) => connection.receive?.(order));
    const { emit } = Testem;
    Testem.emit = (event, ...args) =>
      emit.call(
        Testem,
        event,
        ...(event === 'browser-console' ? [args[0], textOf(args.slice(1))] : args),
      );
    // So far that is only testem's count in the title, and each new title has Chrome redraw itself.
    Testem.evtHandlers['test-result'] = [];
    let running = '';
    Testem.on<{ name: string }>('tests-start', ({ name }) => {
      hasStarted = true;
      running = name;
      clearTimeout(timer);
    });
    // Testem's socket goes down with the page.
    const sayFarewell = (): void =>
      void navigator.sendBeacon(`${farewellPath}?${new URLSearchParams({ page: id, running })}`);
    addEventListener('pagehide', sayFarewell);
    Testem.on('all-test-results', () => removeEventListener('pagehide', sayFarewell));
  }
}

export function pageScript(plans: PagePlan[], startTimeout: number): string {
  const names = {
    tag: METADATA_TAG,
    bailEvent: BAIL_EVENT,
    orderEvent: ORDER_EVENT,
    planParameter: PLAN_PARAMETER,
  };
  const settings: Settings = { plans, startTimeout, ...names, farewellPath: FAREWELL_PATH };
  const recorder = plans.some(({ trace }) => trace) ? readPageScript('recorder') : '';
  return `\n(${String(connect)})(${JSON.stringify(settings)}, ${String(consoleText)});\n${recorder}\n`;
}
