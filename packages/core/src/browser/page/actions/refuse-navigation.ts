import { failedCheck } from '../../../shared/steps/check.ts';
import { listening, listenUntil, type Listen } from '../../dom/listening.ts';

interface NavigateEvent extends Event {
  destination: { url: string; sameDocument: boolean };
  downloadRequest: string | null;
}

/** The tests live in this page. Calls back with each address that would have replaced it. */
function refuseNavigation(
  listen: Listen,
  onRefused: (url: string) => void,
  remark: (text: string) => void,
): void {
  const refuse = (event: Event, url: string): void => {
    if (event.defaultPrevented || url.startsWith('javascript:')) return;
    event.preventDefault();
    // With `mailto:` and the like the page stays, and another program would start.
    if (/^(?:https?|blob|data|about):/.test(url)) onRefused(url.replace(location.origin, ''));
    else remark(`${url} was not opened`);
  };
  const onNavigate = (event: NavigateEvent): void => {
    const { destination, downloadRequest } = event;
    if (destination.sameDocument || event.defaultPrevented) return;
    if (downloadRequest === null) return refuse(event, destination.url);
    event.preventDefault();
    remark(`${downloadRequest || 'a download'} was not saved`);
  };
  // A form navigates a task later, by which time the step may have ended.
  const onSubmit = (event: SubmitEvent): void => {
    const form = event.target as HTMLFormElement;
    const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    const action = new URL(form.getAttribute('action') ?? location.pathname, location.href).href;
    if (method?.toLowerCase() !== 'dialog' && !form.getAttribute('target')) refuse(event, action);
  };
  const { navigation } = globalThis as { navigation?: EventTarget };
  if (navigation) listen('navigate', onNavigate, { target: navigation });
  // After the app's own listeners, which may prevent it.
  listen('submit', onSubmit, { capture: false });
}

/** An event that a test makes itself leads nowhere, and a reload may be that of a dev server or of testem. */
const mayLeave = (event: Event): boolean =>
  event.isTrusted && Reflect.get(event, 'navigationType') !== 'reload';

const leavingError = (url: string): Error =>
  failedCheck(
    `The browser was about to load ${url} in place of the app, which would end the run. For a link, check it with "should link to" instead of clicking it. For a form, the app has to call preventDefault() on submit.`,
  );

export class NavigationGuard {
  readonly #remark: (text: string) => void;
  #actions = 0;

  constructor(remark: (text: string) => void) {
    this.#remark = remark;
  }

  /** Throws after an action that would have left the page. */
  async during(action: (listen: Listen) => Promise<void>): Promise<void> {
    let refused: string | undefined;
    this.#actions++;
    await listening((listen) => {
      refuseNavigation(listen, (url) => (refused ??= url), this.#remark);
      return action(listen);
    }).finally(() => this.#actions--);
    if (refused !== undefined) throw leavingError(refused);
  }

  /** For a timer or a step that leaves the page outside any action. It fails the step that runs then. */
  guardUntil(signal: AbortSignal): void {
    const betweenActions: Listen = (types, listener, options) =>
      listenUntil(signal)(
        types,
        (event) => this.#actions === 0 && mayLeave(event) && listener(event as never),
        options,
      );
    refuseNavigation(betweenActions, (url) => reportError(leavingError(url)), this.#remark);
  }
}
