// `should contain`, which is about a field's value and about any other element's text.
import type { LabelMatch } from '@ember-yadda/core';
import {
  check,
  collapse,
  containsText,
  plainText,
  quote,
  quoteLabel,
  type Target,
} from '@ember-yadda/core/step-kit';
import { chosenIn, findChoiceWidget, hasPopup, optionsIn, textsOfOption } from '../page/choices.ts';
import { holderOf } from '../page/holders.ts';
import { TYPED, valuesOf } from '../page/values.ts';
import { notEmpty } from './check.ts';
import { describeChosen } from './choosing.ts';
import { checkShown } from './matches.ts';
import { checkTextFits } from './texts.ts';

const WITH_VALUE = `${TYPED}, input[type=file], [role=combobox]`;

function partTest(part: string): (text: string) => boolean {
  // The dots keep a space at either end.
  const spellings = [collapse, plainText].map((tidy) => tidy(`.${part}.`).slice(1, -1));
  return (text) => spellings.some((one) => containsText(text, one));
}

export function checkHasPart(match: LabelMatch, negated: boolean, part: string): void {
  checkTextFits(match, negated, `contain ${quote(part)}`, partTest(part), collapse);
}

/** The field that the element is or labels, or that its label calls it. */
function fieldOf(element: HTMLElement, label: string): HTMLElement | undefined {
  const isCalledField = /^(?:the )?[\w -]*?(?:field|input)(?:$| in | of )/i.test(label);
  const isField = isCalledField || element.matches(WITH_VALUE) || element.closest('label');
  return isField ? holderOf(element, WITH_VALUE) : undefined;
}

function checkChoice(list: HTMLElement, subject: string, negated: boolean, part: string): void {
  const [chosen, has] = [chosenIn(list), partTest(part)];
  const holds = [...chosen.flat(), ...valuesOf(list)].some(has);
  const mayBeOption = hasPopup(list) || optionsIn(list).flatMap(textsOfOption).some(has);
  if (!holds && negated && mayBeOption)
    throw new Error(
      `${quote(part)} is not selected in ${subject}, but may be among its options. Write "should NOT be selected in", or "should NOT have the options:".`,
    );
  check(holds, negated, {
    subject,
    claim: `contain ${quote(part)}`,
    found: describeChosen(chosen),
  });
}

export function checkContains(match: Target & LabelMatch, negated: boolean, part: string): void {
  const subject = quoteLabel(match.label);
  const field = fieldOf(match.preferring().element(), match.label);
  if (!field) return checkHasPart(match, negated, notEmpty(part));
  checkShown(field, match.label);
  if (!field.matches('input') && findChoiceWidget(field))
    return checkChoice(field, subject, negated, notEmpty(part));
  const [value] = valuesOf(field);
  // Every text has an empty part, so an empty one stands for an empty field.
  check(part === '' ? value === '' : partTest(part)(collapse(value)), negated, {
    subject: `the value of ${subject}`,
    claim: `contain ${quote(part)}`,
    found: `it is ${quote(value)}`,
  });
}
