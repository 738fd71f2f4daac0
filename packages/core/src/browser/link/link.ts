// The page's end of the link to its browser.
import {
  LINK_PATH,
  LINK_REPLY,
  LINK_SEND,
  type LinkOperation,
  type LinkReply,
} from '../../shared/model/link.ts';
import { clearTimeout, setTimeout, sleep } from '../scenario/real-time.ts';
import { warn } from '../scenario/warn.ts';

const TIME_LIMIT = 10_000;
const LOST = `The link to the browser is lost: it has not answered for ${TIME_LIMIT} ms.`;

// Taken now, since a mock server will replace it.
const { fetch } = globalThis;

export class Link {
  readonly #transmit: (json: string) => void;
  readonly #awaited = new Map<number, (reply: LinkReply) => void>();
  #lastId = 0;
  #isLost = false;

  constructor(transmit: (json: string) => void) {
    this.#transmit = transmit;
    Reflect.set(globalThis, LINK_REPLY, (reply: LinkReply) => this.#awaited.get(reply.id)?.(reply));
  }

  /** Once it is lost, every use fails at once. It is never replaced by a simulation in mid-run. */
  async send(...operations: LinkOperation[]): Promise<LinkReply> {
    if (this.#isLost) throw new Error(LOST);
    const id = ++this.#lastId;
    const answered = new Promise<LinkReply>((resolve) => this.#awaited.set(id, resolve));
    const giveUp = (): void => {
      this.#isLost = this.#awaited.has(id);
      this.#awaited.get(id)?.({ id, error: LOST });
    };
    // In two parts, since a busy page runs an overdue timer before it hears the answer.
    let timer = setTimeout(() => (timer = setTimeout(giveUp, 1000)), TIME_LIMIT - 1000);
    this.#transmit(JSON.stringify({ id, operations }));
    const reply = await answered;
    clearTimeout(timer);
    this.#awaited.delete(id);
    if (reply.error !== undefined) throw new Error(reply.error);
    return reply;
  }
}

async function connect(): Promise<Link | undefined> {
  const asked = fetch(LINK_PATH, { method: 'POST' }).catch(() => {});
  await Promise.race([asked, sleep(2 * TIME_LIMIT)]);
  const transmit = Reflect.get(globalThis, LINK_SEND) as ((json: string) => void) | undefined;
  return transmit && new Link(transmit);
}

let connection: Promise<Link | undefined> | undefined;

/** None on the dev server's test page, or in a browser other than Chrome. */
export function findLink(): Promise<Link | undefined> {
  // Not remembered, since a page may load testem's script after the tests.
  if (!('Testem' in globalThis)) return Promise.resolve(undefined);
  return (connection ??= connect());
}

const HOW_TO_LINK = [
  'To get the link, run the tests in Chrome or Chromium with --remote-debugging-port=0, using `ember-yadda test`, `ember test` or `testem ci`.',
  'Any other port number serves only one browser at a time.',
  "`testem ci` also needs this in its config: middleware: [require('@ember-yadda/core/testem').browserLink]",
].join('\n');

export function needsLink(what: string): Error {
  return new Error(
    `${what} needs the link to the browser (a DevTools connection), and this page has none.\n${HOW_TO_LINK}`,
  );
}

/** The dev server's test page is not warned of: it can never have a link. */
export function warnIfUnlinked(link: Link | undefined): void {
  if (link || !('Testem' in globalThis)) return;
  const problem =
    'This run has no link to the browser, so realistic scenarios get simulated input.';
  warn(`${problem}\n${HOW_TO_LINK}`, { namesBrowser: true });
}
