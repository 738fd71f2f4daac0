// The steps work through the scenario's page. The DOM helpers use Ember's helpers in either mode.
import { unlessHeld, type Page } from '@ember-yadda/core/step-kit';
import { click, fillIn, settled } from '@ember/test-helpers';

export type Driver = Pick<Page, 'click' | 'fill' | 'waitForIdle' | 'inspect' | 'withText'>;

export const emberHelpers: Driver = {
  click: (element) => unlessHeld(click(element)),
  fill: (field, text) => unlessHeld(fillIn(field, text)),
  waitForIdle: () => unlessHeld(settled()),
  inspect: (look) => Promise.resolve(look()),
  withText(items, text, textOf) {
    const exact = items.filter((item) => textOf(item) === text);
    return exact.length > 0 || text === ''
      ? exact
      : items.filter((item) => textOf(item).includes(text));
  },
};
