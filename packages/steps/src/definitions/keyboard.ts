import { defineSteps } from '@ember-yadda/core';
import {
  check,
  controlOf,
  describeElement,
  isRealistic,
  person,
  quoteLabel,
  unlessHeld,
} from '@ember-yadda/core/step-kit';
import { blur } from '@ember/test-helpers';
import { singleField } from '../page/controls.ts';
import { pageOptions } from '../terms.ts';

function focusedIn(element: HTMLElement): HTMLElement | undefined {
  const { activeElement } = element.getRootNode() as Document | ShadowRoot;
  return element.contains(activeElement) ? (activeElement as HTMLElement) : undefined;
}

function describeFocus(focused = document.activeElement): string {
  if (!focused || focused === document.body) return 'nothing has the focus';
  const inner = focused.shadowRoot?.activeElement;
  return inner ? describeFocus(inner) : `the focus is on ${describeElement(focused)}`;
}

export const keyboardActions = defineSteps(
  {
    /**
     * Presses a key where the focus is: Tab moves on, Enter submits, Escape closes. The modifiers are ctrl, alt, shift and meta.
     * @example When I press the "shift+Tab" key
     */
    async 'When I press the $string key(?#v2)'(chord) {
      await person.press(chord);
    },

    /**
     * Presses a key in an element, which takes the focus. Without `realistic`, only sends `keydown`, `keypress` and `keyup`.
     * @example When I press the "ctrl+Enter" key in the Body-Field
     */
    async 'When I press the $string key in $element'(chord, match) {
      await person.press(chord, { element: singleField(match) });
    },

    /**
     * Sends `keydown`.
     * @example When I press down the "ArrowDown" key in the Menu
     */
    async 'When I press down the $string key in $element'(chord, match) {
      await person.press(chord, { element: singleField(match), only: 'down' });
    },

    /**
     * Sends `keyup`.
     * @example When I release the "ArrowDown" key in the Menu
     */
    async 'When I release the $string key in $element'(chord, match) {
      await person.press(chord, { element: singleField(match), only: 'up' });
    },

    /**
     * Gives the focus to the element, or to the one control in it.
     * @example When I focus into the Title-Field
     */
    async 'When I focus into $element'(match) {
      await person.focus(singleField(match));
    },

    /**
     * Takes the focus from the element, after giving it the focus if need be.
     * @example When I focus out of the Title-Field
     */
    async 'When I focus out of $element'(match) {
      const element = singleField(match);
      if (!focusedIn(element)) await person.focus(element);
      const focused = focusedIn(element) ?? controlOf(element);
      await (isRealistic() ? person.act(() => focused.blur()) : unlessHeld(blur(focused)));
    },
  },
  pageOptions,
);

export const keyboardChecks = defineSteps(
  {
    /**
     * Checks whether the focus is on the element or in it.
     * @example Then the Title-Field should be focused
     */
    'Then $element $shouldOrNot be focused'(match, negated) {
      check(focusedIn(singleField(match)) !== undefined, negated, {
        subject: quoteLabel(match[1]),
        claim: 'be focused',
        found: negated ? undefined : describeFocus(),
      });
    },
  },
  pageOptions,
);
