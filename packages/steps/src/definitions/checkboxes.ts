import { defineSteps, type LabelMatch, type ScenarioContext } from '@ember-yadda/core';
import { findInputForLabelWithText } from '@ember-yadda/core/dom-helpers';
import { check, ensureEnabled, quoteLabel, type Target } from '@ember-yadda/core/step-kit';
import { checkableIn, RADIOS, setChecked, stateOf } from '../page/checkable.ts';
import { checkShown, singleOrNoneIfNegated } from '../checks/matches.ts';
import { controlMatching } from '../page/controls.ts';
import { type ChoiceType, pageOptions } from '../terms.ts';

/** Which input a step means: the one in its element, or the one whose `<label>` has the text. */
interface Choice {
  match: Target & LabelMatch;
  type: ChoiceType | undefined;
  text?: string;
}

function inputIn(element: HTMLElement, { type, text }: Choice): HTMLInputElement {
  const holder = text === undefined ? element : findInputForLabelWithText(text, element);
  const selector = type ? `input[type=${type}]` : 'input[type=checkbox], input[type=radio]';
  return controlMatching(holder, selector) as HTMLInputElement;
}

async function choose(verb: string, choice: Choice): Promise<void> {
  if (verb === 'deselect' && choice.type === 'radio') {
    throw new Error('A radio button cannot be deselected. Select another one of its group.');
  }
  const input = choice.match.refine((element) => inputIn(element, choice));
  await setChecked(input, choice.text ?? choice.match.label, `${verb}ed`);
}

function checkChosen(scenario: ScenarioContext, negated: boolean, choice: Choice): void {
  const element = singleOrNoneIfNegated(scenario, choice.match, negated);
  if (!element) return;
  checkState(inputIn(element, choice), negated, choice.text ?? choice.match[1], 'be selected');
}

function checkState(box: HTMLElement, negated: boolean, name: string, claim: string): void {
  const state = stateOf(box);
  checkShown(box, name);
  check(state === true, negated, {
    subject: quoteLabel(name),
    claim,
    found: state === 'mixed' ? 'it is indeterminate (mixed)' : undefined,
  });
}

export const choiceActions = defineSteps(
  {
    /**
     * Clicks a checkbox, radio button or switch, whether native or with an ARIA role. Fails if it is already
     * in that state, or if the click does not change it.
     * @example When I check "Remember me"
     * @example When I choose the "Monthly" radio button
     */
    async 'When I (check|uncheck|choose) $element(?#v2)'(verb, target) {
      const box = checkableIn(target);
      if (verb === 'uncheck' && box.element().matches(RADIOS))
        throw new Error('A radio button cannot be unchecked. Choose another one of its group.');
      ensureEnabled(box.element());
      await setChecked(box, target.label, verb === 'uncheck' ? 'unchecked' : 'checked');
    },

    /**
     * Clicks a native checkbox or radio button: the element itself, or the only one inside it. Fails if it is
     * already in that state, or if the click does not change it.
     * @example When I select the checkbox Published
     * @example When I deselect the checkbox in the 1st Post
     */
    async 'When I (select|deselect) (?:the )?$choice (?:in )?$element'(verb, type, match) {
      await choose(verb, { match, type });
    },

    /**
     * Clicks the input whose `<label>` has this text. Fails if it is already in that state, or if the click
     * does not change it.
     * @example When I select the radio button "Monthly" in the Plan-Field
     */
    async 'When I (select|deselect) (?:the )?$choice $string in $element'(verb, type, text, match) {
      await choose(verb, { match, type, text });
    },
  },
  pageOptions,
);

export const choiceChecks = defineSteps(
  {
    /**
     * Checks the state of a checkbox, radio button or switch, whether native or with an ARIA role. An
     * indeterminate (mixed) one counts as not checked.
     * @example Then the "Remember me" checkbox should be checked
     */
    'Then $element $shouldOrNot be checked(?#v2)'(target, negated) {
      checkState(checkableIn(target).element(), negated, target.label, 'be checked');
    },

    /**
     * Checks the state of a native checkbox or radio button: the element itself, or the only one inside it. †
     * @example Then the checkbox Published should be selected
     */
    'Then (?:the )?$choice (?:in )?$element $shouldOrNot be selected'(type, match, negated) {
      checkChosen(this, negated, { match, type });
    },

    /**
     * Checks the state of the input whose `<label>` has this text. †
     * @example Then the radio button "Monthly" should be selected in the Plan-Field
     */
    'Then (?:the )?$choice $string $shouldOrNot be selected in $element'(
      type,
      text,
      negated,
      match,
    ) {
      checkChosen(this, negated, { match, type, text });
    },

    /**
     * Checks the state of the input whose `<label>` has this text. †
     * @example Then the radio button "Monthly" in the Plan-Field should NOT be selected
     * @example Then "Monthly" in the Plan-Field should be selected
     */
    'Then (?:(?:the )?$choice )?$string in $element $shouldOrNot be selected'(
      type,
      text,
      match,
      negated,
    ) {
      checkChosen(this, negated, { match, type, text });
    },
  },
  pageOptions,
);
