// The screen, colour scheme and time zone, which only the browser itself can change.
import type { LinkOperation } from '../../../shared/model/link.ts';
import { messageOf } from '../../../shared/text/describe-value.ts';
import { findLink, needsLink } from '../../link/link.ts';
import { nextFrame } from '../../scenario/real-time.ts';
import type { Page } from '../page.ts';

export interface Surroundings {
  screen?: [width: number, height: number];
  colorScheme?: 'dark' | 'light';
  timeZone?: string;
}

type Kind = keyof Surroundings;
type Change = LinkOperation & { type: Kind };

const MOST_FRAMES = 120;

const zoneOf = (timeZone?: string): string =>
  new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;

const KINDS: Record<Kind, { words: string; read(): string }> = {
  screen: { words: 'The size of the screen', read: () => [innerWidth, innerHeight].join() },
  colorScheme: {
    words: 'The colour scheme',
    read: () => (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'),
  },
  timeZone: { words: 'The time zone', read: () => zoneOf() },
};

/** The kinds that a page has changed, and will put back. */
const changed = new WeakMap<Page, Kind[]>();

async function change(page: Page, operation: Change, wanted: string): Promise<void> {
  const { type } = operation;
  const kind = KINDS[type];
  const link = await findLink();
  if (!link) throw needsLink(kind.words);

  const send = async (one: Change, value: string): Promise<void> => {
    await link.send(one);
    // The page hears of a change with a later frame.
    let frames = 0;
    await page.loop.until(() => kind.read() !== value && frames++ < MOST_FRAMES, {
      timeout: Infinity,
      pause: nextFrame,
    });
    await nextFrame();
    if (kind.read() !== value) throw new Error(`The browser still reports ${kind.read()}.`);
  };

  const [before, kinds] = [kind.read(), changed.get(page) ?? []];
  if (!kinds.includes(type)) page.scenario.teardown(() => send({ type }, before));
  changed.set(page, [...kinds, type]);
  await page
    .perform(() => send(operation, wanted))
    .catch((cause: unknown) => {
      throw new Error(`${kind.words} cannot be set. ${messageOf(cause)}`, { cause });
    });
}

function knownZone(zone: string): string {
  try {
    return zoneOf(zone);
  } catch (cause) {
    throw new Error(`"${zone}" is not a known time zone. Use an IANA name, such as "Asia/Tokyo".`, {
      cause,
    });
  }
}

export async function emulate(
  page: Page,
  { screen, colorScheme, timeZone }: Surroundings,
): Promise<void> {
  if (screen) await change(page, { type: 'screen', size: screen }, screen.join());
  if (colorScheme) await change(page, { type: 'colorScheme', scheme: colorScheme }, colorScheme);
  if (timeZone === undefined) return;
  const zone = knownZone(timeZone);
  await change(page, { type: 'timeZone', zone }, zone);
}
