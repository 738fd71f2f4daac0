import { isRealistic, person } from '@ember-yadda/core/step-kit';
import { settled } from '@ember/test-helpers';

/** Under `realistic` it waits for more than `settled()` does, and never for ever. */
export async function appFinishes(): Promise<void> {
  await (isRealistic() ? person.act(() => {}) : settled());
}
