// Checks of a widget that offers a choice.
import {
  check,
  listOf,
  plainText,
  quote,
  quoteLabel,
  type Target,
} from '@ember-yadda/core/step-kit';
import {
  choiceWidgetIn,
  chosenIn,
  hasPopup,
  isMenuButton,
  itemsOfMenu,
  optionsIn,
  optionWith,
} from '../page/choices.ts';
import { STATES } from '../page/states.ts';
import { checkShown } from './matches.ts';

export const describeChosen = (chosen: string[][]): string =>
  chosen.length > 0
    ? `it has ${listOf(chosen.map(([text]) => quote(text)))} selected`
    : 'nothing is selected there';

export function checkSelected(target: Target, negated: boolean, text: string): void {
  const widget = choiceWidgetIn(target.preferring().element());
  checkShown(widget, target.label);
  const chosen = chosenIn(widget);
  const isShown = chosen.flat().includes(plainText(text));
  if (!isShown && isMenuButton(widget) && itemsOfMenu(widget).length === 0)
    throw new Error(
      `${quoteLabel(target.label)} is a menu button that does not show what is selected. Open its menu first, and name the menu in this step.`,
    );
  // Where the options are known, a misspelt one must not pass for one that is not selected.
  const isListed = !hasPopup(widget) && !widget.matches('input');
  check(
    isShown || (isListed && STATES.selected.isIn(optionWith(text, optionsIn(widget)))),
    negated,
    {
      subject: quote(text),
      claim: `be selected in ${quoteLabel(target.label)}`,
      found: negated ? undefined : describeChosen(chosen),
    },
  );
}
