import type { PageConnection } from '../../shared/events/protocol.ts';

const given = new Set<string>();

/** Once, for what must be seen also of a scenario that passes, whose log `ember-yadda test` leaves out. */
export function warn(text: string, options?: { namesBrowser: boolean }): void {
  if (given.has(text)) return;
  given.add(text);
  const { emberYaddaRun } = globalThis as { emberYaddaRun?: PageConnection };
  if (emberYaddaRun) emberYaddaRun.send({ type: 'warning', text, ...options });
  else console.warn(text);
}
