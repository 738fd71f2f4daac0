import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { LINK_PATH } from '../../shared/model/link.ts';
import { messageOf } from '../../shared/text/describe-value.ts';
import { findAppRoot } from '../options/find-app-root.ts';
import { loadOptions } from '../options/load-options.ts';
import { BrowserDriver } from './browser-driver.ts';
import { watchOwnBrowsers } from './own-browsers.ts';

interface Server {
  post(
    path: string,
    handler: (request: IncomingMessage, response: ServerResponse) => void,
  ): unknown;
}

let addresses: ReadonlySet<string> | undefined;
const drivers = new Map<string, Promise<BrowserDriver>>();
/** One at a time, or two pages that ask together would each be attached to twice. */
const turns = new Map<string, Promise<void>>();

function offerLink(address: string, port: number): Promise<void> {
  if (!drivers.has(address)) drivers.set(address, BrowserDriver.connect(address));
  const turn = Promise.all([drivers.get(address)!, turns.get(address)])
    .then(([driver]) => driver.offerTo(port))
    .catch((error: unknown) => {
      if (addresses?.has(address))
        console.error(`ember-yadda cannot link to the browser: ${messageOf(error)}`);
    });
  turns.set(address, turn);
  return turn;
}

/** Any other app's tests keep the browser that they have always had. Bad options are the build's to report. */
function isRealisticApp(): boolean {
  try {
    return loadOptions(findAppRoot(join(process.cwd(), 'package.json'))!).realistic === true;
  } catch {
    return false;
  }
}

/**
 * Testem middleware that gives realistic scenarios real input, in the Chrome that testem starts.
 *
 * @example
 * module.exports = { middleware: [require('@ember-yadda/core/testem').browserLink] };
 */
export function browserLink(server: Server): void {
  const own = (addresses ??= watchOwnBrowsers(isRealisticApp()));
  // Nothing is read from the request: the link reaches a page only through its browser.
  server.post(LINK_PATH, ({ socket }, response) => {
    const offers = [...own].map((address) => offerLink(address, socket.localPort ?? 0));
    void Promise.all(offers).then(() => response.writeHead(204).end());
  });
}
