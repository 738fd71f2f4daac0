import { defineSteps } from '@ember-yadda/core';
import {
  check,
  controlOf,
  currentPage,
  describeElement,
  quoteLabel,
} from '@ember-yadda/core/step-kit';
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
     * Presses a key in the focused element, with the browser's usual effect: Tab moves the focus, Enter
     * submits a form and Escape closes a dialog. The modifiers are ctrl, alt, shift and meta.
     * @example When I press the "shift+Tab" key
     */
    async 'When I press the $string key(?#v2)'(chord) {
      await currentPage().press(chord);
    },

    /**
     * Presses a key in an element, which takes the focus. Without `realistic`, only sends `keydown`, `keypress` and `keyup`.
     * @example When I press the "ctrl+Enter" key in the Body-Field
     */
    async 'When I press the $string key in $element'(chord, target) {
      await target.press(chord);
    },

    /**
     * Sends `keydown`.
     * @example When I press down the "ArrowDown" key in the Menu
     */
    async 'When I press down the $string key in $element'(chord, target) {
      await target.press(chord, 'down');
    },

    /**
     * Sends `keyup`.
     * @example When I release the "ArrowDown" key in the Menu
     */
    async 'When I release the $string key in $element'(chord, target) {
      await target.press(chord, 'up');
    },

    /**
     * Focuses the element, or the only control inside it.
     * @example When I focus into the Title-Field
     */
    async 'When I focus into $element'(target) {
      await target.focus();
    },

    /**
     * Blurs the element. If it does not have the focus, it is focused first.
     * @example When I focus out of the Title-Field
     */
    async 'When I focus out of $element'(target) {
      const element = target.preferring().element();
      if (!focusedIn(element)) await target.focus();
      await currentPage().blur(focusedIn(element) ?? controlOf(element));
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
    'Then $element $shouldOrNot be focused'(target, negated) {
      check(focusedIn(target.preferring().element()) !== undefined, negated, {
        subject: quoteLabel(target.label),
        claim: 'be focused',
        found: negated ? undefined : describeFocus(),
      });
    },
  },
  pageOptions,
);
