import { defineSteps, type LabelMatch } from '@ember-yadda/core';
import { check, single } from '@ember-yadda/core/step-kit';
import { blur, focus } from '@ember/test-helpers';
import { controlOf, usable, usableSingle } from '../page/controls.ts';
import { sendKey } from '../page/keys.ts';
import { options } from '../terms.ts';

function focusedIn(element: HTMLElement): Element | undefined {
  const { activeElement } = document;
  return activeElement && element.contains(activeElement) ? activeElement : undefined;
}

/** As with a real keyboard, a key goes to what has the focus, if that lies in the element. */
function keyTarget(match: LabelMatch): Element {
  const element = usableSingle(match);
  return focusedIn(element) ?? element;
}

async function takeFocus(match: LabelMatch): Promise<Element> {
  const control = usable(controlOf(single(match)), match[1]);
  const isFocusable =
    control.tabIndex >= 0 || control.hasAttribute('tabindex') || control.isContentEditable;
  if (!isFocusable) throw new Error(`"${match[1]}" cannot take the focus.`);
  await focus(control);
  return control;
}

export const keyboardActions = defineSteps(
  {
    /**
     * Sends `keydown`, `keypress` and `keyup`. The modifiers are ctrl, alt, shift and meta.
     * @example When I press the "ctrl+Enter" key in the Body-Field
     */
    async 'When I press the $string key in $element'(chord, match) {
      await sendKey(keyTarget(match), ['keydown', 'keypress', 'keyup'], chord);
    },

    /**
     * Sends `keydown`.
     * @example When I press down the "ArrowDown" key in the Menu
     */
    async 'When I press down the $string key in $element'(chord, match) {
      await sendKey(keyTarget(match), ['keydown'], chord);
    },

    /**
     * Sends `keyup`.
     * @example When I release the "ArrowDown" key in the Menu
     */
    async 'When I release the $string key in $element'(chord, match) {
      await sendKey(keyTarget(match), ['keyup'], chord);
    },

    /**
     * Gives the focus to the element, or to the one control in it.
     * @example When I focus into the Title-Field
     */
    async 'When I focus into $element'(match) {
      await takeFocus(match);
    },

    /**
     * Takes the focus from the element, after giving it the focus if need be.
     * @example When I focus out of the Title-Field
     */
    async 'When I focus out of $element'(match) {
      await blur(focusedIn(single(match)) ?? (await takeFocus(match)));
    },
  },
  options,
);

export const keyboardChecks = defineSteps(
  {
    /**
     * Checks whether the focus is on the element or in it.
     * @example Then the Title-Field should be focused
     */
    'Then $element $shouldOrNot be focused'(match, negated) {
      check(focusedIn(single(match)) !== undefined, negated, {
        subject: `"${match[1]}"`,
        claim: 'be focused',
      });
    },
  },
  options,
);
