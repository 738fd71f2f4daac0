// The screen, colour scheme and time zone, which only the browser itself can change.
import type { LinkOperation } from '../../shared/model/link.ts';
import { messageOf } from '../../shared/text/describe-value.ts';
import { findLink, needsLink, type Link } from '../link/link.ts';
import { currentScenario, perScenario } from '../scenario/current-scenario.ts';
import { nextFrame } from '../scenario/real-time.ts';
import { isRealistic } from '../scenario/realism.ts';
import { acting } from './acting.ts';

export interface Surroundings {
  screen?: [width: number, height: number];
  colorScheme?: 'dark' | 'light';
  timeZone?: string;
}

type Kind = 'screen' | 'colorScheme' | 'timeZone';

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

const changed = perScenario(() => new Set<Kind>());

/** The page hears of a change with a later frame. */
async function send(
  link: Link,
  operation: LinkOperation & { type: Kind },
  wanted: string,
): Promise<void> {
  const kind = KINDS[operation.type];
  await link.send(operation);
  for (let frames = 0; frames < MOST_FRAMES && kind.read() !== wanted; frames++) await nextFrame();
  await nextFrame();
  if (kind.read() !== wanted) throw new Error(`It has stayed ${kind.read()}.`);
}

async function change(operation: LinkOperation & { type: Kind }, wanted: string): Promise<void> {
  const { type } = operation;
  const link = await findLink();
  if (!link) throw needsLink(KINDS[type].words);
  const before = KINDS[type].read();
  if (!changed().has(type)) currentScenario().teardown(() => send(link, { type }, before));
  changed().add(type);
  await acting(() => send(link, operation, wanted)).catch((cause: unknown) => {
    throw new Error(`${KINDS[type].words} cannot be set. ${messageOf(cause)}`, { cause });
  });
}

function knownZone(zone: string): string {
  try {
    return zoneOf(zone);
  } catch (cause) {
    throw new Error(`"${zone}" is not a name such as "Asia/Tokyo".`, { cause });
  }
}

export async function emulate({ screen, colorScheme, timeZone }: Surroundings): Promise<void> {
  if (screen && !isRealistic())
    throw new Error('The app has the whole screen only under the option realistic, or @realistic.');
  if (screen) await change({ type: 'screen', size: screen }, screen.join());
  if (colorScheme) await change({ type: 'colorScheme', scheme: colorScheme }, colorScheme);
  if (timeZone === undefined) return;
  const zone = knownZone(timeZone);
  await change({ type: 'timeZone', zone }, zone);
}
