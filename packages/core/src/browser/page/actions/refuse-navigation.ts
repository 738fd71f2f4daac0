import type { Listen } from '../../dom/listening.ts';

interface NavigateEvent extends Event {
  destination: { url: string; sameDocument: boolean };
  downloadRequest: string | null;
}

/** The tests live in this page. Calls back with each address that would have replaced it. */
export function refuseNavigation(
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
