import { type DataTable, defineSteps } from '@ember-yadda/core';
import {
  check,
  currentPage,
  quote,
  quoteLabel,
  single,
  type Target,
} from '@ember-yadda/core/step-kit';
import { isVariable, setVariable } from '../app/rendering.ts';
import { checkEqual } from '../checks/check.ts';
import { checkShown, singleOrNoneIfNegated } from '../checks/matches.ts';
import { readPairs } from '../data/pairs.ts';
import { controlMatching, isControlDisabled } from '../page/controls.ts';
import { fieldNamed, fill, fillAnyKind } from '../page/filling.ts';
import { selectFrom, unselectFrom } from '../page/selecting.ts';
import { valuesOf } from '../page/values.ts';
import { submit } from '../page/submitting.ts';
import { pageOptions } from '../terms.ts';

const controlIn = (target: Target, selector: string): Target =>
  target.preferring().refine((element) => controlMatching(element, selector));

const asText = (value: unknown): string => (typeof value === 'string' ? value : quote(value));

export const formActions = defineSteps(
  {
    /**
     * Replaces the value of a field, or moves a slider by its keys. Fails if the browser would drop or change the text.
     * @example When I fill in "Email" with "ann@example.com"
     */
    async 'When I fill in $element with $string(?#v2)'(target, text) {
      await fill(target, text);
    },

    /**
     * Replaces the value of an editable element, or of the one in it.
     * @example When I fill "Final" into the Title-Field
     */
    async 'When I fill $string into $element'(text, target) {
      await fill(target, text);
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
    async 'When I fill the following text into $element:\n$text'(target, text) {
      await target.fill(text);
    },

    /**
     * Fills fields from rows of a label inside the element and a value. Headings are optional. A field itself takes a doc string.
     * @example
     * When I fill in the Post-Form with:
     *   | Title-Field | Final |
     *   | Body-Field  | Done  |
     */
    async 'When I fill in $element with:'(target, table: DataTable | string) {
      const isField = single(target).matches('input, textarea, [contenteditable]');
      if (isField && typeof table === 'string') return await target.fill(table);
      for (const [field, text] of readPairs(table)) await target.child(field).fill(text);
    },

    /**
     * Fills [fields of any kind](widgets.md#forms), from rows of a name and a value. Headings are optional.
     * @example
     * When I fill in the following:
     *   | Name       | Ann   |
     *   | Size       | Large |
     *   | Newsletter | yes   |
     */
    async 'When I fill in the following:(?#v3)'(table: DataTable | string) {
      for (const [name, text] of readPairs(table)) {
        // A field may come only once an earlier one is filled.
        const field = await currentPage().inspect(() => {
          const found = fieldNamed(name);
          found.preferring().element();
          return found;
        });
        await fillAnyKind(field, text);
      }
    },

    /**
     * Sets the variable of that name, if a step has set it or the rendered template reads it. Otherwise it fills in a field.
     * @example When I set "width" to 300
     */
    async 'When I set $string to$value(?#v3)'(name, value) {
      const field = currentPage().find(`the ${quote(name)} field`);
      if (!isVariable(this, name)) return await fillAnyKind(fieldNamed(name), asText(value));
      if (field.all().length > 0)
        throw new Error(
          `${quote(name)} is a variable and also a field. Write the one that you mean:\n` +
            `  When I fill in ${quote(name)} with ${quote(asText(value))}\n  Given variable ${name} is ${quote(value)}`,
        );
      await setVariable(this, name, value);
    },

    /**
     * Adds to the value, with key events for each character.
     * @example When I type "ember" into the Search-Field
     */
    async 'When I type $string into $element'(text, target) {
      await target.type(text);
    },

    /**
     * Empties an editable element.
     * @example When I clear the Title-Field
     */
    async 'When I clear $element'(target) {
      await target.fill('');
    },

    /**
     * Picks an option of a native `<select>` by its text. A multiple one keeps its other picks.
     * @example When I select option "Draft" in the Status-Field
     */
    async 'When I select option $string in $element'(text, target) {
      await controlIn(target, 'select').use((list) =>
        currentPage().select(list as HTMLSelectElement, text),
      );
    },

    /**
     * Picks an option by its whole text, from a native `<select>`, a list box, a combo box, a power-select, a menu button or a group of choices.
     * @example When I select "Large" from the "Size" field
     */
    async 'When I select $string from $element(?#v2)'(text, target) {
      await selectFrom(target, text);
    },

    /**
     * Takes a pick back, where several can be made.
     * @example When I unselect "Green" from the "Kinds" field
     */
    async 'When I unselect $string from $element(?#v3)'(text, target) {
      await unselectFrom(target, text);
    },

    /**
     * Submits the form that the element is, holds or lies in, by its submit button if it has one. Fails if the browser finds it invalid.
     * @example When I submit the "Sign up" form
     */
    async 'When I submit $element(?#v2)'(target) {
      await submit(single(target));
    },
  },
  pageOptions,
);

export const formChecks = defineSteps(
  {
    /**
     * Compares the [value](widgets.md#values) of a field or a widget, or of the one in the element. Of several picks, any counts. †
     * @example Then the Title-Field should have value "Draft"
     */
    'Then $element $shouldOrNot have value $string'(match, negated, value) {
      const field = match.preferring(':not(button, a, [type=submit])');
      const element = singleOrNoneIfNegated(this, match, negated, field.element);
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
