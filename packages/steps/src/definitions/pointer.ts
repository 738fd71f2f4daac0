import { defineSteps } from '@ember-yadda/core';
import { currentPage } from '@ember-yadda/core/step-kit';
import { openMenu } from '../page/menus.ts';
import { scrollToEnd } from '../page/scrolling.ts';
import { pageOptions } from '../terms.ts';

export const pointerActions = defineSteps(
  {
    /**
     * Clicks an element.
     * @example When I click "About"
     * @example When I click the Save-Button
     */
    async 'When I click (?:on )?$element'(target) {
      await target.click();
    },

    /**
     * Clicks an element twice, and sends `dblclick`.
     * @example When I double click on the 1st Post
     */
    async 'When I double[ -]click (?:on )?$element'(target) {
      await target.click({ count: 2 });
    },

    /**
     * Presses the right mouse button, and sends `contextmenu`.
     * @example When I right click the 1st Post
     */
    async 'When I right[ -]click (?:on )?$element'(target) {
      await target.click({ button: 'right' });
    },

    /**
     * Clicks the button that opens a menu, here one named "Account" or "Account menu". If the button has
     * `aria-expanded`, the step fails when the menu is already open or does not open.
     * @example When I open the "Account" menu
     */
    async 'When I open the $string menu(?#v3)'(name) {
      await openMenu(name);
    },

    /**
     * Moves the pointer onto the element, even if it is disabled. Without `realistic`, only sends
     * `mouseenter`.
     * @example When I move the mouse pointer into the Avatar
     */
    async 'When I move the mouse pointer into $element'(target) {
      await target.use(currentPage().mouseEnter);
    },

    /**
     * Moves the pointer to just outside the element. Without `realistic`, only sends `mouseleave`.
     * @example When I move the mouse pointer out of the Avatar
     */
    async 'When I move the mouse pointer out of $element'(target) {
      await target.use(currentPage().mouseLeave);
    },

    /**
     * Scrolls an element into view, and lets scroll listeners and observers run.
     * @example When I scroll to the Footer
     */
    async 'When I scroll to $element'(target) {
      await target.use(currentPage().scrollTo);
    },

    /**
     * Scrolls the page, or an element, to its top or bottom. `very` may be left out.
     * @example When I scroll to the very bottom of the "Messages" list
     */
    async 'When I scroll to the very (top|bottom)(?: of $element)?(?#v3)'(end, target) {
      await scrollToEnd(
        end,
        /^the (?:page|screen)$/.test(target?.label ?? '') ? undefined : target,
      );
    },

    /**
     * Moves the pointer onto an element, and sends all the pointer and mouse events of that move. CSS
     * `:hover` styles need the link to the browser.
     * @example When I hover over the "Help" button
     */
    async 'When I hover over $element(?#v2)'(target) {
      await target.hover();
    },

    /**
     * Presses the mouse button on the first element, moves to the second and releases it. If the first is
     * `draggable`, the second must accept the drop.
     * @example When I drag "Tea" to the "Basket" region
     */
    async 'When I drag $element to $element(?#v2)'(item, destination) {
      await item.dragTo(destination);
    },
  },
  pageOptions,
);
