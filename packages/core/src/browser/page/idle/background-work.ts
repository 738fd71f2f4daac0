// Work that the browser does for the app off its thread: a worker's answer, a file being read, an image or a frame loading.
import { testRootIfAny } from '../../dom/test-root.ts';
import { now } from '../../scenario/real-time.ts';
import { isReaction, REACTION_TIME } from '../clock/causes.ts';
import type { Page } from '../page.ts';

/** The methods that give a promise of such work, by their class. */
const PROMISING = {
  Blob: 'arrayBuffer bytes text',
  HTMLImageElement: 'decode',
  SubtleCrypto: 'decrypt deriveBits deriveKey digest encrypt generateKey importKey sign verify',
};

/** The methods whose work ends with an event, of the object itself or of the one that they give. */
const ANNOUNCING = [
  ['Worker', 'postMessage', 'message messageerror error'],
  ['FileReader', 'readAsArrayBuffer readAsBinaryString readAsDataURL readAsText', 'loadend'],
  ['IDBFactory', 'open', 'success error blocked'],
  ['IDBDatabase', 'transaction', 'complete abort'],
] as const;

const prototypeOf = (name: string): object =>
  (Reflect.get(globalThis, name) as { prototype: object } | undefined)?.prototype ?? {};

type Embedded = HTMLImageElement | HTMLIFrameElement;

/** Only the app's own count, and none that waits until it is scrolled to. */
function isLoading(element: Embedded): boolean {
  const { loading, src } = element;
  if (loading === 'lazy' || (src.startsWith('http') && !src.startsWith(location.origin)))
    return false;
  if ('complete' in element) return !element.complete;
  const content = element.contentDocument;
  if (!content) return false;
  // A frame starts with a blank document, which counts as complete.
  const expectsPage = element.hasAttribute('srcdoc') || /^(?:http|blob)/.test(src);
  return content.URL === 'about:blank' ? expectsPage : content.readyState !== 'complete';
}

export class BackgroundWork {
  readonly #page: Page;
  readonly #pending = new Map<object, { words: string; until: number }>();
  /** What has once failed to end in time, such as a worker that never answers. */
  readonly #silent = new WeakSet<object>();

  constructor(page: Page) {
    this.#page = page;
  }

  watch(): void {
    const { patches, clock } = this.#page;
    for (const [kind, names] of Object.entries(PROMISING))
      for (const name of names.split(' '))
        patches.wrap(prototypeOf(kind), name, (call) => {
          const [work, cause] = [call() as Promise<unknown>, clock.causes.current];
          const end = this.#begin(work, `${kind}.${name}()`);
          return work.finally(() => (end(), clock.causes.resume(cause)));
        });
    for (const [kind, names, events] of ANNOUNCING)
      for (const name of names.split(' '))
        patches.wrap(prototypeOf(kind), name, (call, self) => {
          const result = call();
          this.#beginUntil((result ?? self) as EventTarget, events, `${kind}.${name}()`);
          return result;
        });
    // A worker may answer without being asked.
    const value = new Proxy(Worker, {
      construct: (...given) => {
        const worker = Reflect.construct(...given) as Worker;
        this.#beginUntil(worker, ANNOUNCING[0][2], 'a new worker');
        return worker;
      },
    });
    patches.replace(globalThis, 'Worker', { value });
  }

  /** In words. Each is waited for up to a second. */
  pending(): Map<object, string> {
    this.#noteImagesAndFrames();
    for (const [work, { until }] of this.#pending) {
      if (now() < until) continue;
      this.#silent.add(work);
      this.#pending.delete(work);
    }
    return new Map([...this.#pending].map(([work, { words }]) => [work, words]));
  }

  /** Whether they have loaded decides what is seen. */
  #noteImagesAndFrames(): void {
    for (const element of testRootIfAny()?.querySelectorAll<Embedded>('img, iframe') ?? []) {
      if (!isLoading(element)) this.#pending.delete(element);
      else if (!this.#pending.has(element))
        this.#beginUntil(element, 'load error', 'complete' in element ? 'an image' : 'a frame');
    }
  }

  #begin(work: object, words: string): () => void {
    if (isReaction(this.#page.clock.causes.current) && !this.#silent.has(work))
      this.#pending.set(work, { words, until: now() + REACTION_TIME });
    return () => {
      this.#pending.delete(work);
      this.#silent.delete(work);
    };
  }

  #beginUntil(target: EventTarget, events: string, words: string): void {
    const [end, { signal, clock }] = [this.#begin(target, words), this.#page];
    if (signal.aborted) return;
    clock.causes.passOnTo(target);
    for (const type of events.split(' '))
      target.addEventListener(type, end, { once: true, signal });
  }
}
