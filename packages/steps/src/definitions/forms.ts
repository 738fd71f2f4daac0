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
     * Replaces the value of a field, or moves a slider with the keyboard. Fails if the browser would reject
     * or change the text, as with letters in a number field.
     * @example When I fill in "Email" with "ann@example.com"
     */
    async 'When I fill in $element with $string(?#v2)'(target, text) {
      await fill(target, text);
    },

    /**
     * Replaces the value of a field. The element may be the field, or contain exactly one.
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
     * Fills in several fields inside the element. Each row has a field's label and its value. A heading row
     * such as `| field | value |` is optional. If the element is itself a field, give a doc string instead of
     * a table.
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
     * Fills in [fields of any kind](widgets.md#forms). Each row has a field's name and its value. A heading
     * row such as `| field | value |` is optional.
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
     * Sets the variable of that name, if an earlier step has set it or the rendered template reads it.
     * Otherwise it fills in the field of that name. Fails if both exist.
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
     * Types the text after the field's current value, with key events for each character.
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
     * Selects an option of a native `<select>` by its text. In a `<select multiple>`, the other selected
     * options stay selected.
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
     * Unselects an option in a list that allows several to be selected.
     * @example When I unselect "Green" from the "Kinds" field
     */
    async 'When I unselect $string from $element(?#v3)'(text, target) {
      await unselectFrom(target, text);
    },

    /**
     * Submits a form, with its submit button if it has one. The element may be the form, contain it, or be
     * inside it. Fails if the browser's validation rejects the form.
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
     * Compares the [value](widgets.md#values) of a field or widget: the element itself, or the only one
     * inside it. If several options are selected, any of them may match. †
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
     * Checks whether a control is disabled: the element itself, or the only control inside it.
     * `aria-disabled="true"` counts as disabled.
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
