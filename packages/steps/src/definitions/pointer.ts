import { defineSteps } from '@ember-yadda/core';
import {
  isRealistic,
  person,
  quoteLabel,
  single,
  unlessHeld,
  whyHidden,
} from '@ember-yadda/core/step-kit';
import { triggerEvent } from '@ember/test-helpers';
import { singleClickable } from '../page/controls.ts';
import { nextFrame } from '../page/real-time.ts';
import { pageOptions } from '../terms.ts';

export const pointerActions = defineSteps(
  {
    /**
     * Clicks an element.
     * @example When I click "About"
     * @example When I click the Save-Button
     */
    async 'When I click (?:on )?$element'(match) {
      await person.click(singleClickable(match));
    },

    /**
     * Clicks an element twice, and sends `dblclick`.
     * @example When I double click on the 1st Post
     */
    async 'When I double[ -]click (?:on )?$element'(match) {
      await person.click(singleClickable(match), { count: 2 });
    },

    /**
     * Presses the right button, and sends `contextmenu`.
     * @example When I right click the 1st Post
     */
    async 'When I right[ -]click (?:on )?$element'(match) {
      await person.click(singleClickable(match), { button: 'right' });
    },

    /**
     * Moves the pointer there, also onto a disabled control. Without `realistic`, only sends `mouseenter`.
     * @example When I move the mouse pointer into the Avatar
     */
    async 'When I move the mouse pointer into $element'(match) {
      if (isRealistic()) await person.hover(single(match));
      else await unlessHeld(triggerEvent(single(match), 'mouseenter', {}, true));
    },

    /**
     * Moves the pointer just out of it. Without `realistic`, only sends `mouseleave`.
     * @example When I move the mouse pointer out of the Avatar
     */
    async 'When I move the mouse pointer out of $element'(match) {
      if (isRealistic()) await person.moveOutOf(single(match));
      else await unlessHeld(triggerEvent(single(match), 'mouseleave', {}, true));
    },

    /**
     * Scrolls an element into view, and lets scroll listeners and observers run.
     * @example When I scroll to the Footer
     */
    async 'When I scroll to $element'(match) {
      const element = single(match);
      // An empty marker, or something that fades in as it comes into view, can be scrolled to.
      if (isRealistic() && !element.checkVisibility() && whyHidden(element))
        throw new Error(`${quoteLabel(match[1])} is not shown: ${whyHidden(element)}.`);
      await person.act(async () => {
        element.scrollIntoView({ behavior: 'instant' });
        // Scroll events come with the next frame, and intersection observers just after it.
        await nextFrame();
        await nextFrame();
      });
    },

    /**
     * Moves the pointer onto an element, with all the events of that. `:hover` needs the link to the browser.
     * @example When I hover over the "Help" button
     */
    async 'When I hover over $element(?#v2)'(match) {
      await person.hover(single(match));
    },

    /**
     * Presses the button on one element, moves to the other and lets go. A `draggable` one must be taken there.
     * @example When I drag "Tea" to the "Basket" region
     */
    async 'When I drag $element to $element(?#v2)'(item, destination) {
      await person.drag(single(item), single(destination));
    },
  },
  pageOptions,
);
