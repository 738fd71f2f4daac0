// The data that the trace's page holds. Pages and files are unpacked only when they are shown.
import { remember } from '../../storage/remember.ts';
import { DATA_NAME, type Entry, type Summary } from '../entry-data.ts';
import type { AttemptTrace } from '../trace-data.ts';

const holders = [...document.querySelectorAll(`script[${DATA_NAME}]`)];
const byName = new Map(holders.map((holder) => [holder.getAttribute(DATA_NAME), holder]));
const files = new Map<string, Promise<StoredFile | undefined>>();

const dataIn = (holder: Element): unknown => JSON.parse(holder.textContent);

export const summary = dataIn(byName.get('summary')!) as Summary;
export const entries = holders
  .filter((holder) => holder.getAttribute(DATA_NAME) === 'entry')
  .map(dataIn) as Entry[];

export interface StoredFile {
  blob: Blob;
  url: string;
}

function unpack(holder: Element): Response {
  const text = atob(dataIn(holder) as string);
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')));
}

export async function readTrace(name: string): Promise<AttemptTrace> {
  return (await unpack(byName.get(name)!).json()) as AttemptTrace;
}

/** None if the trace had no room for it. */
export function readFile(id: string): Promise<StoredFile | undefined> {
  return remember(files, id, async () => {
    const holder = byName.get(id);
    if (!holder) return undefined;
    const blob = new Blob([await unpack(holder).blob()], { type: id.split(' ')[1] });
    return { blob, url: await asDataUrl(blob) };
  });
}

/** Not a `blob:` URL. An SVG file that a person opened from one would run its scripts as this page. */
function asDataUrl(blob: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  return new Promise((resolve) => (reader.onload = () => resolve(reader.result as string)));
}
