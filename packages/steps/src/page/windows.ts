// Notes the windows that the app would open in a scenario, and opens none.
import type { ScenarioContext } from '@ember-yadda/core';
import { onEachPage } from '@ember-yadda/core/step-kit';
import { listPerScenario } from '../data/per-scenario.ts';
import { keepStandingIn } from './stand-ins.ts';

interface Opened {
  href: string;
}

export const windowsOf = listPerScenario<Opened>();

const isNewWindow = (target: string): boolean =>
  !['', '_self', '_parent', '_top'].includes(target.toLowerCase()) &&
  !document.querySelector(`iframe[name="${CSS.escape(target)}"]`);

/** Enough of a window for an app that opens a blank one, and gives it an address later. */
function standInFor(opened: Opened): object {
  const go = (url: string): void => void (opened.href = url);
  const location = Object.assign(opened, { assign: go, replace: go });
  const nothing = (): void => {};
  return Object.defineProperty(
    Object.assign(new EventTarget(), {
      closed: false,
      document: document.implementation.createHTMLDocument(),
      close(this: { closed: boolean }) {
        this.closed = true;
      },
      ...{ focus: nothing, postMessage: nothing, print: nothing },
    }),
    'location',
    { get: () => location, set: go },
  );
}

function addressOf(event: Event): string | undefined {
  if (event instanceof SubmitEvent) {
    const form = event.target as HTMLFormElement;
    const read = (name: string): string | null =>
      event.submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
    return isNewWindow(read('target') ?? '') ? (read('action') ?? '') : undefined;
  }
  const link = event.composedPath().find((one) => one instanceof HTMLAnchorElement);
  const opens = link?.href && !link.hasAttribute('download') && isNewWindow(link.target);
  return opens ? link.href : undefined;
}

/** Acts after the app's listeners, which may prevent the event or stop it on its way. */
function noteWindowOf(event: Event, scenario: ScenarioContext): void {
  if (addressOf(event) === undefined) return;
  const listening = new AbortController();
  const atTheEnd = (heard: Event): void => {
    if (heard !== event || !(event.cancelBubble || event.currentTarget === window)) return;
    listening.abort();
    const href = addressOf(event);
    if (event.defaultPrevented || href === undefined) return;
    event.preventDefault();
    windowsOf(scenario).push({ href });
    scenario.log(`no new window was opened for ${href}`);
  };
  for (const target of event.composedPath())
    target.addEventListener(event.type, atTheEnd, { signal: listening.signal });
}

onEachPage((page) => {
  const { scenario, patches, signal } = page;
  keepStandingIn(
    page,
    (view) => view,
    'open',
    (callOriginal, args, isStub) => {
      const [url = '', target, features = ''] = args as (string | undefined)[];
      if (/^_(?:self|parent|top)$/i.test(target ?? '') && !isStub) {
        windowsOf(scenario).push({ href: String(url) });
        scenario.log(`${url} was not opened in place of the app`);
        return window;
      }
      if (!isNewWindow(target || '_blank')) return callOriginal();
      const opened = { href: String(url) || 'about:blank' };
      windowsOf(scenario).push(opened);
      if (isStub) return callOriginal();
      return /noopener|noreferrer/.test(features) ? null : standInFor(opened);
    },
  );
  // In an inline handler, `open()` is the document's.
  for (const name of ['open', 'write', 'writeln'])
    patches.wrap(document, name, (_call, _self, args) => {
      if (name === 'open' && args.length > 0) return window.open(...(args as string[]));
      throw new Error(
        `document.${name}() would replace the test page and end the run, so it was blocked. Stub the code that calls it.`,
      );
    });
  for (const type of ['click', 'submit'])
    addEventListener(type, (event) => noteWindowOf(event, scenario), { capture: true, signal });
});
