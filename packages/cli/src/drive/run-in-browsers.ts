// Gives the selected scenarios to the browsers, and writes down what comes back.
import { fingerprintOf, paragraphs, type PagePlan } from '@ember-yadda/core/-private/events';
import { counted } from '../formats/terminal-text.ts';
import type { Screen } from '../formats/screen.ts';
import type { Results } from '../messages/results.ts';
import type { Problem } from '../messages/run-writer.ts';
import type { Case } from '../select/app-features.ts';
import { byFile, divide } from '../select/divide.ts';
import type { Browsers } from './browsers.ts';
import { PageLedger, type LedgerSettings } from './page-ledger.ts';
import { StoppedPages, type Prompting } from './stopped-pages.ts';
import type { Page, TestemEvent, TestResult } from './testem-protocol.ts';

export interface BrowserRun extends Omit<PagePlan, 'features' | 'stops'>, LedgerSettings {
  prompting?: Prompting;
  browsers: Browsers;
  parallel: number;
  /** Whether the features go to the page as they are now, whatever the build holds. */
  replaces: boolean;
  results: Results;
  screen: Screen;
  signal: AbortSignal;
  /** Ends the run too, but spares the browsers if it can. */
  cut?: AbortSignal;
}

/** How a run ended. With `unstarted`, no browser was tried, and no scenario is accounted for. */
export type Ending = 'complete' | 'cut short' | 'unstarted';

/** In milliseconds. How long a scenario may go on once its run is cut, and keep its browser. */
const PATIENCE = 2000;
const MOST_LINES = 20;
const CHROME_CHATTER = /:ERROR:dbus\/|DevTools listening on/;

function planFor(
  cases: Case[],
  { retries, bail, detailed, trace, replaces, prompting }: BrowserRun,
): PagePlan {
  const features = [...byFile(cases)].map(([{ feature }, own]) => ({
    path: feature.path,
    lines: own.map(({ scenario }) => scenario.line),
    fingerprint: fingerprintOf(feature),
    replacement: replaces ? feature : undefined,
  }));
  return { features, retries, bail, detailed, trace, stops: prompting?.stops ?? [] };
}

function problemOfTestem({ name, failure = '' }: TestResult, browser?: string): Problem {
  if (name.startsWith('Global error: '))
    return { title: 'The test page threw an error outside any scenario.', details: name.trim() };
  // A browser's own output follows, which can be endless.
  const lines = failure.split('\n').filter((line) => line && !CHROME_CHATTER.test(line));
  const details = lines.slice(0, MOST_LINES).join('\n');
  return { title: `${browser ?? 'Testem'} has failed.`, details };
}

export async function runInBrowsers(cases: Case[], run: BrowserRun): Promise<Ending> {
  const { browsers, writer, results, screen, signal } = run;
  const shares = divide(cases, run.parallel);
  const pages = new Map<string, { name: string; ledger: PageLedger }>();
  const stopped = new StoppedPages(cases, run);
  let isCutShort = false;
  let hasBailed = false;

  const cutShort = (problem?: Problem): void => {
    if (isCutShort) return;
    isCutShort = true;
    if (problem) writer.problem(problem);
    stopped.endAll(problem ? 'lost' : 'cut');
    void browsers.close();
  };

  const open = (all: Page[]): void => {
    for (const { id, browser, plan } of all) {
      const name = shares.length > 1 ? `${browser} ${plan + 1}` : browser;
      pages.set(id, { name, ledger: new PageLedger(name, shares[plan]!, run) });
    }
    const names = [...pages.values()].map(({ name }) => name).join(', ');
    const total = results.scenarios.length + (cases.length * all.length) / shares.length;
    const progress = (): string => `${results.scenarios.length}/${total}  `;
    if (names) screen.busy(`Running ${counted(cases.length, 'scenario')} in ${names}`, progress);
  };

  const receive = (event: TestemEvent): void => {
    if (event.type === 'ended' || event.type === 'ready' || isCutShort) return;
    if (event.type === 'refused') return cutShort(event.problem);
    if (event.type === 'pages') return open(event.pages);
    const page = pages.get(event.page);
    if (event.type === 'result' && (event.isFromTestem || !page)) {
      if (event.failure !== undefined) cutShort(problemOfTestem(event, page?.name));
    } else if (!page || (run.cut?.aborted && event.type !== 'left')) {
      // Somebody has opened the page by hand, or it is only winding down.
    } else if (stopped.receive(event)) {
      // The prompt has taken it.
    } else if (event.type === 'result') {
      page.ledger.reconcile(event);
    } else if (event.type === 'left') {
      const hint = 'Did a step follow a plain link, submit a form, or set window.location?';
      const details = paragraphs(event.running.trim(), hint);
      cutShort({ title: 'The browser left or reloaded the test page.', details });
    } else if (event.type === 'page-error') {
      const { details, isAtLoad } = event;
      if (isAtLoad) cutShort({ title: 'The test page did not load.', details });
      else writer.problem({ title: 'The test page failed between scenarios.', details });
    } else page.ledger.receive(event);

    if (run.bail && !hasBailed && !results.success) {
      hasBailed = true;
      browsers.bail();
    }
  };

  const interrupt = (): void => cutShort();
  let patience: NodeJS.Timeout | undefined;
  const windDown = (): void => {
    stopped.endAll('cut');
    browsers.bail();
    patience = setTimeout(interrupt, PATIENCE);
  };
  signal.addEventListener('abort', interrupt);
  run.cut?.addEventListener('abort', windDown);
  const plans = shares.map((share) => planFor(share, run));
  const status = await browsers.run(plans, receive);
  signal.removeEventListener('abort', interrupt);
  run.cut?.removeEventListener('abort', windDown);
  clearTimeout(patience);

  if (status !== undefined)
    cutShort({ title: 'Testem has failed.', details: `Its process ended with ${status}.` });
  if (pages.size === 0)
    cutShort({ title: 'Testem has no browser.', details: 'Name one under launch_in_ci.' });
  stopped.endAll('lost');
  await stopped.prompts;
  for (const { ledger } of pages.values()) ledger.close(isCutShort || patience !== undefined);
  if (!isCutShort) return 'complete';
  await browsers.close();
  return pages.size > 0 ? 'cut short' : 'unstarted';
}
