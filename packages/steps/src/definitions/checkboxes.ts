import { defineSteps, type LabelMatch, type ScenarioContext } from '@ember-yadda/core';
import { findInputForLabelWithText } from '@ember-yadda/core/dom-helpers';
import { check, single } from '@ember-yadda/core/step-kit';
import { click } from '@ember/test-helpers';
import { singleOrExcused } from '../checks/matches.ts';
import { controlMatching, usable } from '../page/controls.ts';
import { type ChoiceType, options } from '../terms.ts';

/** Which input a step means: the one in its element, or the one whose `<label>` has the text. */
interface Choice {
  match: LabelMatch;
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
  const name = choice.text ?? choice.match[1];
  const input = inputIn(single(choice.match), choice);
  if (input.checked === (verb === 'select')) throw new Error(`"${name}" is already ${verb}ed.`);
  await click(usable(input, name));
}

function checkChosen(scenario: ScenarioContext, negated: boolean, choice: Choice): void {
  const element = singleOrExcused(scenario, choice.match, negated);
  if (!element) return;
  check(inputIn(element, choice).checked, negated, {
    subject: `"${choice.text ?? choice.match[1]}"`,
    claim: 'be selected',
  });
}

export const choiceActions = defineSteps(
  {
    /**
     * Clicks the input, or the one in the element. Fails if it already is as asked.
     * @example When I select the checkbox Published
     * @example When I deselect the checkbox in the 1st Post
     */
    async 'When I (select|deselect) (?:the )?$choice (?:in )?$element'(verb, type, match) {
      await choose(verb, { match, type });
    },

    /**
     * Clicks the input whose `<label>` has this text. Fails if it already is as asked.
     * @example When I select the radio button "Monthly" in the Plan-Field
     */
    async 'When I (select|deselect) (?:the )?$choice $string in $element'(verb, type, text, match) {
      await choose(verb, { match, type, text });
    },
  },
  options,
);

export const choiceChecks = defineSteps(
  {
    /**
     * Checks the input, or the one in the element. †
     * @example Then the checkbox Published should be selected
     */
    'Then (?:the )?$choice (?:in )?$element $shouldOrNot be selected'(type, match, negated) {
      checkChosen(this, negated, { match, type });
    },

    /**
     * Checks the input whose `<label>` has this text. †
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
     * Checks the input whose `<label>` has this text. †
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
  options,
);
