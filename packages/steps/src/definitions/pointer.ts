import { defineSteps } from '@ember-yadda/core';
import { single } from '@ember-yadda/core/step-kit';
import { click, doubleClick, settled, triggerEvent } from '@ember/test-helpers';
import { usableSingle } from '../page/controls.ts';
import { options } from '../terms.ts';

/** A background tab draws no frames, hence the timer. */
function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 250);
  });
}

export const pointerActions = defineSteps(
  {
    /**
     * Clicks an element.
     * @example When I click the Save-Button
     */
    async 'When I click (?:on )?$element'(match) {
      await click(usableSingle(match));
    },

    /**
     * Clicks an element twice, and sends `dblclick`.
     * @example When I double click on the 1st Post
     */
    async 'When I double[ -]click (?:on )?$element'(match) {
      await doubleClick(usableSingle(match));
    },

    /**
     * Presses the right button, and sends `contextmenu`.
     * @example When I right click the 1st Post
     */
    async 'When I right[ -]click (?:on )?$element'(match) {
      const element = usableSingle(match);
      await triggerEvent(element, 'mousedown', { button: 2, buttons: 2 });
      // Ember's helper would send a plain event, without the position at which menus open.
      const { left, top } = element.getBoundingClientRect();
      const pointer = { button: 2, buttons: 2, clientX: left + 1, clientY: top + 1 };
      element.dispatchEvent(
        new MouseEvent('contextmenu', { bubbles: true, cancelable: true, ...pointer }),
      );
      await triggerEvent(element, 'mouseup', { button: 2 }, true);
    },

    /**
     * Sends `mouseenter`, also to a disabled control.
     * @example When I move the mouse pointer into the Avatar
     */
    async 'When I move the mouse pointer into $element'(match) {
      await triggerEvent(single(match), 'mouseenter', {}, true);
    },

    /**
     * Sends `mouseleave`.
     * @example When I move the mouse pointer out of the Avatar
     */
    async 'When I move the mouse pointer out of $element'(match) {
      await triggerEvent(single(match), 'mouseleave', {}, true);
    },

    /**
     * Scrolls an element into view, and lets scroll listeners and observers run.
     * @example When I scroll to the Footer
     */
    async 'When I scroll to $element'(match) {
      single(match).scrollIntoView({ behavior: 'instant' });
      // Scroll events come with the next frame, and intersection observers just after it.
      await nextFrame();
      await nextFrame();
      await settled();
    },
  },
  options,
);
