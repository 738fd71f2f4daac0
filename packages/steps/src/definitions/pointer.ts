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
     * Presses the right button, and sends `contextmenu`.
     * @example When I right click the 1st Post
     */
    async 'When I right[ -]click (?:on )?$element'(target) {
      await target.click({ button: 'right' });
    },

    /**
     * Clicks the button of that name, or of that name with "menu". Fails if it is expanded already, or does not become so.
     * @example When I open the "Account" menu
     */
    async 'When I open the $string menu(?#v3)'(name) {
      await openMenu(name);
    },

    /**
     * Moves the pointer there, also onto a disabled control. Without `realistic`, only sends `mouseenter`.
     * @example When I move the mouse pointer into the Avatar
     */
    async 'When I move the mouse pointer into $element'(target) {
      await target.use(currentPage().mouseEnter);
    },

    /**
     * Moves the pointer just out of it. Without `realistic`, only sends `mouseleave`.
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
     * Scrolls the page, or an element, to one end. It means the same without `very`.
     * @example When I scroll to the very bottom of the "Messages" list
     */
    async 'When I scroll to the very (top|bottom)(?: of $element)?(?#v3)'(end, target) {
      await scrollToEnd(
        end,
        /^the (?:page|screen)$/.test(target?.label ?? '') ? undefined : target,
      );
    },

    /**
     * Moves the pointer onto an element, with all the events of that. `:hover` needs the link to the browser.
     * @example When I hover over the "Help" button
     */
    async 'When I hover over $element(?#v2)'(target) {
      await target.hover();
    },

    /**
     * Presses the button on one element, moves to the other and lets go. A `draggable` one must be taken there.
     * @example When I drag "Tea" to the "Basket" region
     */
    async 'When I drag $element to $element(?#v2)'(item, destination) {
      await item.dragTo(destination);
    },
  },
  pageOptions,
);
