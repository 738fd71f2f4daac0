// A select and a date picker are both built on ember-basic-dropdown.
import { ensureEnabled } from '@ember-yadda/core/step-kit';
import type { Driver } from './driver.ts';

export function isOpen(trigger: Element): boolean {
  return trigger.getAttribute('aria-expanded') === 'true';
}

export function isDisabled(trigger: Element): boolean {
  return trigger.getAttribute('aria-disabled') === 'true';
}

export function assertEnabled(trigger: Element): void {
  ensureEnabled(trigger, { subject: 'The dropdown', isDisabled });
}

/** The content of an open dropdown, in place or wormholed. */
export function contentOf(trigger: Element): HTMLElement | null {
  // Not by `aria-owns`: a select points that at its list, and a searchable one leaves it out.
  const id = trigger.getAttribute('data-ebd-id')?.replace(/-trigger$/, '');
  const root = trigger.getRootNode() as Document | ShadowRoot;
  return isOpen(trigger) ? root.getElementById(`ember-basic-dropdown-content-${id}`) : null;
}

export async function open(trigger: HTMLElement, driver: Driver): Promise<HTMLElement> {
  if (!isOpen(trigger)) {
    assertEnabled(trigger);
    await driver.click(trigger);
  }
  const content = contentOf(trigger);
  if (content) return content;
  throw new Error(
    isOpen(trigger)
      ? 'The dropdown is open, but has nowhere to render. Add <BasicDropdownWormhole /> to the page.'
      : 'The dropdown did not open when it was clicked.',
  );
}

export async function close(trigger: HTMLElement, driver: Driver): Promise<void> {
  if (isOpen(trigger)) await driver.click(trigger);
  if (isOpen(trigger)) throw new Error('The dropdown did not close when it was clicked.');
}
