// Notes the files that the app would have the browser save. The page keeps them from being saved.
import type { ScenarioContext } from '@ember-yadda/core';
import { onEachPage } from '@ember-yadda/core/step-kit';
import { decoded } from '../data/decoded.ts';
import { listPerScenario } from '../data/per-scenario.ts';

interface NavigateEvent extends Event {
  destination: { url: string };
  downloadRequest: string | null;
}

export interface Download {
  name: string;
  readText(this: void): Promise<string>;
}

const { navigation } = globalThis as { navigation?: EventTarget };
const downloads = listPerScenario<Download>();

export function downloadsOf(scenario: ScenarioContext): Download[] {
  if (navigation) return downloads(scenario);
  throw new Error(
    'Downloads cannot be detected in this browser, because it lacks the Navigation API. Run the scenario in Chrome.',
  );
}

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url);
  if (response.ok) return response.text();
  throw new Error(`The download from ${url} has failed with status ${response.status}.`);
}

/** A mock server's `fetch` does not know such an address. */
function textOfDataUrl(url: string): string {
  const [, header = '', data = ''] = /^([^,]*),([^#]*)/.exec(url) ?? [];
  const bytes = data.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const binary = header.endsWith(';base64') ? atob(bytes) : bytes;
  return new TextDecoder().decode(Uint8Array.from(binary, (one) => one.charCodeAt(0)));
}

function downloadOf(
  { destination: { url }, downloadRequest }: NavigateEvent,
  blob?: Blob,
): Download {
  const lastSegment = /^https?:/.test(url) ? new URL(url).pathname.split('/').at(-1)! : '';
  let text: Promise<string> | undefined;
  const read = async (): Promise<string> =>
    url.startsWith('data:') ? textOfDataUrl(url) : await (blob?.text() ?? fetchText(url));
  return {
    name: downloadRequest || decoded(lastSegment) || 'download',
    readText: () => (text ??= read()),
  };
}

onEachPage(({ scenario, patches, signal }) => {
  // Kept, since an app revokes such an address as soon as it has clicked its link.
  const blobs = new Map<unknown, Blob>();
  patches.wrap(URL, 'createObjectURL', (call, _self, [blob]) => {
    const url = call();
    blobs.set(url, blob as Blob);
    return url;
  });
  const note = (event: NavigateEvent): void => {
    if (event.downloadRequest !== null)
      downloads(scenario).push(downloadOf(event, blobs.get(event.destination.url)));
  };
  navigation?.addEventListener('navigate', note as EventListener, { capture: true, signal });
});
