// Puts back what a scenario has changed outside the page: storage, cookies, the title and the clipboard.
import { listenUntil } from '../../dom/listening.ts';
import type { Link } from '../../link/link.ts';
import type { Page } from '../page.ts';

type Undo = () => unknown;

function keepStorage(storage: Storage): Undo {
  const before = Object.entries<string>(storage);
  return () => {
    if (storage.length > 0) storage.clear();
    for (const [key, value] of before) storage.setItem(key, value);
  };
}

/** A cookie is removed only with the path and domain that it was set with. */
function keepCookies({ patches }: Page): Undo {
  const read = (): string => Reflect.get(Document.prototype, 'cookie', document);
  const write = (text: string): boolean =>
    Reflect.set(Document.prototype, 'cookie', text, document);
  const nameOf = (cookie: string): string => cookie.split('=')[0]!.trim();
  const [before, written] = [read().split('; '), new Set<string>()];
  patches.replace(document, 'cookie', {
    get: read,
    set: (text: string) => written.add(String(text)) && write(text),
  });
  return () => {
    const byServer = read()
      .split('; ')
      .filter((cookie) => !before.includes(cookie));
    for (const cookie of [...written, ...byServer.flatMap((one) => [one, `${one}; path=/`])]) {
      const scope = cookie
        .split(';')
        .filter((part) => /^\s*(?:path=|domain=|secure\s*$|partitioned\s*$)/i.test(part));
      write([`${nameOf(cookie)}=`, 'max-age=0', ...scope].join(';'));
    }
    const left = read().split('; ');
    for (const cookie of before) if (!left.includes(cookie)) write(`${cookie}; path=/`);
  };
}

/** A page may not read the clipboard, so one that a scenario has written is emptied. */
function keepClipboard({ patches, signal }: Page, link?: Link): Undo {
  let isWritten = false;
  listenUntil(signal)('copy cut', () => (isWritten = true));
  for (const name of ['write', 'writeText'])
    patches.wrap(navigator.clipboard ?? {}, name, (call) => ((isWritten = true), call()));
  return () => isWritten && link?.send({ type: 'clipboard', text: '' }).catch(() => {});
}

/** @returns A function that puts all of it back. */
export function keepBrowserState(page: Page, link?: Link): () => Promise<unknown> {
  const { title } = document;
  const undos = [
    ...[localStorage, sessionStorage].map(keepStorage),
    keepCookies(page),
    keepClipboard(page, link),
    () => document.title === title || (document.title = title),
  ];
  return () => Promise.all(undos.map((undo) => undo()));
}
