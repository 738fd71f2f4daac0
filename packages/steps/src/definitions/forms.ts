import { type DataTable, defineSteps, type LabelMatch } from '@ember-yadda/core';
import { fillInByLabel, findEditable } from '@ember-yadda/core/dom-helpers';
import { check, collapse, quote, single } from '@ember-yadda/core/step-kit';
import { focus, triggerEvent, typeIn } from '@ember/test-helpers';
import { checkEqual } from '../checks/check.ts';
import { singleOrExcused } from '../checks/matches.ts';
import { readPairs } from '../data/pairs.ts';
import { controlMatching, isDisabled, usable, valueOf } from '../page/controls.ts';
import { options } from '../terms.ts';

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

function usableControl(match: LabelMatch, selector: string): HTMLElement {
  return usable(controlMatching(single(match), selector), match[1]);
}

async function announceChange(control: HTMLElement): Promise<void> {
  await triggerEvent(control, 'input');
  await triggerEvent(control, 'change', {}, true);
}

export const formActions = defineSteps(
  {
    /**
     * Replaces the value of an editable element, or of the one in it.
     * @example When I fill "Final" into the Title-Field
     */
    async 'When I fill $string into $element'(text, [, label]) {
      await fillInByLabel(label, text);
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
    async 'When I fill the following text into $element:\n$text'([, label], text) {
      await fillInByLabel(label, text);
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
      for (const [field, text] of readPairs(table))
        await fillInByLabel(`${field} in ${match[1]}`, text);
    },

    /**
     * Adds to the value, with key events for each character.
     * @example When I type "ember" into the Search-Field
     */
    async 'When I type $string into $element'(text, match) {
      await typeIn(usable(findEditable(single(match)), match[1]), text, { delay: 0 });
    },

    /**
     * Empties an editable element.
     * @example When I clear the Title-Field
     */
    async 'When I clear $element'([, label]) {
      await fillInByLabel(label, '');
    },

    /**
     * Picks an option of a native `<select>` by its text. A multiple one keeps its other picks.
     * @example When I select option "Draft" in the Status-Field
     */
    async 'When I select option $string in $element'(text, match) {
      const select = usableControl(match, 'select') as HTMLSelectElement;
      const all = [...select.options];
      const option = all.find(({ label }) => collapse(label) === collapse(text));
      if (!option) {
        const offered = all.map(({ label }) => quote(label)).join(', ') || 'none';
        throw new Error(`There is no option ${quote(text)}. The options: ${offered}.`);
      }
      await focus(select);
      usable(option, text).selected = true;
      await announceChange(select);
    },

    /**
     * Puts a file into a file input. Common extensions give the file its type.
     * @example When I attach a file "notes.txt" with content "Hello" to the Upload-Field
     */
    async 'When I attach a file $string with content $string to $element'(name, content, match) {
      const input = usableControl(match, 'input[type=file]') as HTMLInputElement;
      const type = MEDIA_TYPES.get(name.slice(name.lastIndexOf('.') + 1).toLowerCase());
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], name, { type }));
      input.files = transfer.files;
      await announceChange(input);
    },
  },
  options,
);

export const formChecks = defineSteps(
  {
    /**
     * Compares the value of an editable element, or of the one in it. †
     * @example Then the Title-Field should have value "Draft"
     */
    'Then $element $shouldOrNot have value $string'(match, negated, value) {
      const element = singleOrExcused(this, match, negated);
      if (element) checkEqual(valueOf(element), negated, value, `the value of "${match[1]}"`);
    },

    /**
     * Checks the element, or the one control in it. `aria-disabled` counts when it is `"true"`.
     * @example Then the Save-Button should be disabled
     * @example Then the Title-Field should NOT be enabled
     */
    'Then $element $shouldOrNot be (disabled|enabled)'(match, negated, state) {
      check(isDisabled(match) === (state === 'disabled'), negated, {
        subject: `"${match[1]}"`,
        claim: `be ${state}`,
      });
    },
  },
  options,
);
