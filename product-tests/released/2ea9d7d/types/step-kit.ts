import type { LabelMatch } from '@ember-yadda/core';
import {
  check,
  confirmAbsence,
  isDisabled,
  isRealistic,
  person,
  shownText,
  single,
  unlessHeld,
  whyHidden,
  type Person,
} from '@ember-yadda/core/step-kit';

declare const match: LabelMatch;
declare const drawing: SVGElement;

const element: HTMLElement = single(match);
const { click, hover, moveOutOf, drag, focus, press, type, fill, act, emulate }: Person = person;

export const texts: [string, string] = shownText(drawing);
export const reason: string | undefined = whyHidden(drawing);
export const answers: boolean[] = [confirmAbsence(match), isDisabled(drawing), isRealistic()];

check(true, false, { subject: 'the till', claim: 'be open' });
check(true, false, { subject: 'the till', claim: 'be open', found: 'it is shut' });

// Every value of the options, since the snapshot has only the names of their types.
export const actions: Promise<void>[] = [
  click(element),
  click(element, { button: 'left', count: 1 }),
  click(element, { button: 'right' }),
  click(element, { count: 2 }),
  hover(element),
  moveOutOf(element),
  drag(element, element),
  focus(element),
  press('Enter'),
  press('Enter', { element, only: 'down' }),
  press('Enter', { only: 'up' }),
  type(element, 'Tea'),
  fill(element, 'Tea'),
  act(() => 1),
  act(async () => {}, element),
  emulate({ screen: [375, 667], colorScheme: 'dark', timeZone: 'Asia/Tokyo' }),
  emulate({ colorScheme: 'light' }),
  emulate({}),
  unlessHeld(Promise.resolve(1)),
];
