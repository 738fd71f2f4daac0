import type { Attachment } from '../../shared/events/attempt-report.ts';
import { findLink } from './link.ts';

/** A report does without it where there is no link, or one that is lost. */
export async function takeScreenshot(): Promise<Attachment | undefined> {
  const reply = await (await findLink())?.send({ type: 'screenshot' }).catch(() => undefined);
  if (!reply?.image) return undefined;
  const data = Uint8Array.from(atob(reply.image), (character) => character.charCodeAt(0));
  return { data, mediaType: 'image/png', fileName: 'screenshot.png' };
}
