import { type DataTable, defineSteps } from '@ember-yadda/core';
import { check, counted, currentPage, quoteLabel } from '@ember-yadda/core/step-kit';
import { checkSelected } from '../checks/choosing.ts';
import { checkShown } from '../checks/matches.ts';
import { checkSequence } from '../checks/sequence.ts';
import { readColumn } from '../data/pairs.ts';
import { choiceWidgetIn, textsOfOption } from '../page/choices.ts';
import { bodyRowsIn } from '../page/grid.ts';
import { compareOrder, itemsOf, listIn } from '../page/lists.ts';
import { readOptions } from '../page/selecting.ts';
import { options, pageOptions } from '../terms.ts';

const reading = defineSteps(
  {
    /**
     * Counts the visible items of a list, or the rows of a table. Header and footer rows are not counted.
     * @example Then the "Basket" list should have 2 items
     * @example Then the table should have NO rows
     */
    'Then $element $shouldOrNot have (?:(at least|at most) )?$count (row|item)s?(?#v3)'(
      target,
      negated,
      bound,
      count,
      noun,
    ) {
      if (bound === 'at least' && count === 0)
        throw new Error(
          '"at least 0" has the same result on any page, so it checks nothing. Use a higher count.',
        );
      const element = target.element();
      const { length } = noun === 'row' ? bodyRowsIn(element) : itemsOf(listIn(element));
      const excess = bound === 'at most' ? count - length : length - count;
      check(bound ? excess >= 0 : excess === 0, negated, {
        subject: quoteLabel(target.label),
        claim: `have ${bound ? `${bound} ` : ''}${counted(count, noun)}`,
        found: `it has ${counted(length, noun)}`,
      });
    },

    /**
     * Compares the whole text of each item, in order. With `NOT`, the list must have none of them.
     * @example
     * Then the "Basket" list should have the items:
     *   | Sencha |
     *   | Assam  |
     */
    'Then $element $shouldOrNot have the items:(?#v3)'(target, negated, table: DataTable | string) {
      const items = itemsOf(listIn(target.element())).map((one) => [...currentPage().textsOf(one)]);
      checkSequence(quoteLabel(target.label), 'item', items, negated, readColumn(table, 'item'));
    },

    /**
     * Compares the positions of two visible elements on the screen, in reading order.
     * @example Then "Assam" should come before "Sencha"
     */
    'Then $element $shouldOrNot come (before|after) $element(?#v3)'(one, negated, side, other) {
      const [a, b] = [one.element(), other.element()];
      checkShown(a, one.label);
      checkShown(b, other.label);
      if (a.contains(b) || b.contains(a))
        throw new Error(
          'The two elements are the same, or one contains the other, so neither comes first. Name two separate elements.',
        );
      check(compareOrder(a, b) < 0 === (side === 'before'), negated, {
        subject: quoteLabel(one.label),
        claim: `come ${side} ${quoteLabel(other.label)}`,
      });
    },

    /**
     * Checks which option is selected in a select, a list box, a combo box, a menu, a tab list or a group of
     * radio buttons.
     * @example Then "Large" should be selected in the "Size" field
     */
    'Then $string $shouldOrNot be selected in $element(?#v3)'(text, negated, target) {
      checkSelected(target, negated, text);
    },
  },
  pageOptions,
);

// It may open a popup, and so must not be tried outside its turn. It waits by itself.
const opening = defineSteps(
  {
    /**
     * Compares all the options, in order. If the list is closed, the step opens it and closes it again. With
     * `NOT`, the list must have none of them.
     * @example
     * Then the "Size" field should have the options:
     *   | Small |
     *   | Large |
     */
    async 'Then $element $shouldOrNot have the options:(?#v3)'(
      target,
      negated,
      table: DataTable | string,
    ) {
      const texts = readColumn(table, 'option');
      const widget = await target
        .preferring()
        .refine(choiceWidgetIn)
        .inspect((one) => (checkShown(one, target.label), one));
      await readOptions(widget, (offered) =>
        checkSequence(
          quoteLabel(target.label),
          'option',
          offered.map(textsOfOption),
          negated,
          texts,
        ),
      );
    },
  },
  options,
);

export const listChecks = { ...reading, ...opening };
