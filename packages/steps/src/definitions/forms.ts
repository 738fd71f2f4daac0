import { type DataTable, defineSteps } from '@ember-yadda/core';
import { findByLabel } from '@ember-yadda/core/dom-helpers';
import { check, isRealistic, person, quoteLabel, single } from '@ember-yadda/core/step-kit';
import { checkEqual } from '../checks/check.ts';
import { checkShown, narrowed, singleOrExcused } from '../checks/matches.ts';
import { readPairs } from '../data/pairs.ts';
import {
  controlMatching,
  editableOf,
  isControlDisabled,
  singleField,
  usable,
  valuesOf,
} from '../page/controls.ts';
import { announceChange, selectFrom, selectNative } from '../page/selecting.ts';
import { submit } from '../page/submitting.ts';
import { pageOptions } from '../terms.ts';

const MEDIA_TYPES = new Map([
  ['csv', 'text/csv'],
  ['html', 'text/html'],
  ['jpeg', 'image/jpeg'],
  ['jpg', 'image/jpeg'],
  ['json', 'application/json'],
  ['pdf', 'application/pdf'],
  ['png', 'image/png'],
  ['svg', 'image/svg+xml'],
  ['txt', 'text/plain'],
]);

export const formActions = defineSteps(
  {
    /**
     * Replaces the value of a field. Fails if the browser would drop or change the text.
     * @example When I fill in "Email" with "ann@example.com"
     */
    async 'When I fill in $element with $string(?#v2)'(match, text) {
      await person.fill(editableOf(match), text);
    },

    /**
     * Replaces the value of an editable element, or of the one in it.
     * @example When I fill "Final" into the Title-Field
     */
    async 'When I fill $string into $element'(text, match) {
      await person.fill(editableOf(match), text);
    },

    /**
     * Fills in a text of several lines.
     * @example
     * When I fill the following text into the Body-Field:
     *   """
     *   Dear reader,
     *   welcome.
     *   """
     */
    async 'When I fill the following text into $element:\n$text'(match, text) {
      await person.fill(editableOf(match), text);
    },

    /**
     * Fills fields from rows of a label inside the element and a value. Headings are optional.
     * @example
     * When I fill in the Post-Form with:
     *   | Title-Field | Final |
     *   | Body-Field  | Done  |
     */
    async 'When I fill in $element with:'(match, table: DataTable | string) {
      single(match);
      for (const [field, text] of readPairs(table)) {
        // A field may appear once an earlier one is filled.
        const find = (): HTMLElement => editableOf(findByLabel(`${field} in ${match[1]}`));
        await person.fill(isRealistic() ? await this.eventually(find) : find(), text);
      }
    },

    /**
     * Adds to the value, with key events for each character.
     * @example When I type "ember" into the Search-Field
     */
    async 'When I type $string into $element'(text, match) {
      await person.type(editableOf(match), text);
    },

    /**
     * Empties an editable element.
     * @example When I clear the Title-Field
     */
    async 'When I clear $element'(match) {
      await person.fill(editableOf(match), '');
    },

    /**
     * Picks an option of a native `<select>` by its text. A multiple one keeps its other picks.
     * @example When I select option "Draft" in the Status-Field
     */
    async 'When I select option $string in $element'(text, match) {
      await selectNative(
        usable(controlMatching(singleField(match), 'select'), match[1]) as HTMLSelectElement,
        text,
      );
    },

    /**
     * Picks an option by its whole text, from a native `<select>`, an ARIA list box or combo box, or a power-select.
     * @example When I select "Large" from the "Size" field
     */
    async 'When I select $string from $element(?#v2)'(text, match) {
      await selectFrom(this, singleField(match), text);
    },

    /**
     * Puts a file into a file input. Common extensions give the file its type.
     * @example When I attach a file "notes.txt" with content "Hello" to the Upload-Field
     */
    async 'When I attach a file $string with content $string to $element'(name, content, match) {
      const input = usable(
        controlMatching(singleField(match), 'input[type=file]'),
        match[1],
      ) as HTMLInputElement;
      const type = MEDIA_TYPES.get(name.slice(name.lastIndexOf('.') + 1).toLowerCase());
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], name, { type }));
      await person.act(() => {
        input.files = transfer.files;
        return announceChange(input);
      }, input);
    },

    /**
     * Submits the form that the element is, holds or lies in, by its submit button if it has one. Fails if the browser finds it invalid.
     * @example When I submit the "Sign up" form
     */
    async 'When I submit $element(?#v2)'(match) {
      await submit(single(match));
    },
  },
  pageOptions,
);

export const formChecks = defineSteps(
  {
    /**
     * Compares the value of an editable element, or of the one in it. Of a multiple select, any pick counts. †
     * @example Then the Title-Field should have value "Draft"
     */
    'Then $element $shouldOrNot have value $string'(match, negated, value) {
      const element = singleOrExcused(
        this,
        narrowed(match, (one) => one.matches(':not(button, a, [type=submit])')),
        negated,
      );
      if (!element) return;
      if (!element.matches('[type=hidden]')) checkShown(element, match[1]);
      const values = valuesOf(element);
      checkEqual(
        values.includes(value) ? value : values[0],
        negated,
        value,
        `the value of ${quoteLabel(match[1])}`,
      );
    },

    /**
     * Checks the element, or the one control in it. `aria-disabled` counts when it is `"true"`.
     * @example Then the Save-Button should be disabled
     * @example Then the Title-Field should NOT be enabled
     */
    'Then $element $shouldOrNot be (disabled|enabled)'(match, negated, state) {
      check(isControlDisabled(match) === (state === 'disabled'), negated, {
        subject: quoteLabel(match[1]),
        claim: `be ${state}`,
      });
    },
  },
  pageOptions,
);
