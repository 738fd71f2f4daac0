import type { LabelMatch } from '@ember-yadda/core';
import * as dom from '@ember-yadda/core/dom-helpers';
import * as power from '@ember-yadda/steps-power-select/dom-helpers';

const element: HTMLElement = dom.findSingleByLabel('Tab', document.body);

export const match: LabelMatch = dom.findByLabel('Tab', document);
export const input: HTMLInputElement = dom.findInputForLabelWithText('Gift', element);
export const elements: HTMLElement[] = [
  ...dom.findAllByLabel('Tabs'),
  dom.findEditable(element, false),
  dom.findSelfOrChild(element, 'tab'),
];
export const actions: Promise<void>[] = [
  dom.clickByLabel('Tab'),
  dom.doubleClickByLabel('Tab'),
  dom.fillInByLabel('Tab', 'text'),
  dom.mouseEnterByLabel('Tab'),
  dom.mouseLeaveByLabel('Tab'),
  dom.triggerByLabel('Tab', 'submit', { bubbles: true }),
  dom.triggerKeyByLabel('Tab', 'keydown', 'Enter', { ctrlKey: true }),
];

void (power.powerDatePickerFindDropdown() satisfies HTMLElement | null);
void (power.powerDatePickerFindTrigger('.field') satisfies HTMLElement);
void (power.powerDatePickerFindTriggerByLabel('text') satisfies HTMLElement);
void (power.powerSelectCollapse('.field') satisfies Promise<void>);
void (power.powerSelectCollapseByLabel('text') satisfies Promise<void>);
void (power.powerSelectExpand('.field') satisfies Promise<void>);
void (power.powerSelectExpandByLabel('text') satisfies Promise<void>);
void (power.powerSelectFilterSelectedOptionsByLabelAndText('text', 'text') satisfies HTMLElement[]);
void (power.powerSelectFilterSelectedOptionsByText([element], 'text') satisfies HTMLElement[]);
void (power.powerSelectFindDropdown('.field') satisfies HTMLElement | null);
void (power.powerSelectFindDropdownByLabel('text') satisfies HTMLElement | null);
void (power.powerSelectFindOptionByLabelAndValue('text', 'text', 0) satisfies HTMLElement);
void (power.powerSelectFindOptionByValueOrSelector('.field', 'text', 0) satisfies HTMLElement);
void (power.powerSelectFindOptions('.field') satisfies HTMLElement[]);
void (power.powerSelectFindOptionsByLabel('text') satisfies Promise<HTMLElement[]>);
void (power.powerSelectFindSelectedOptions('.field') satisfies HTMLElement[]);
void (power.powerSelectFindSelectedOptionsByLabel('text') satisfies HTMLElement[]);
void (power.powerSelectFindTrigger('.field') satisfies HTMLElement);
void (power.powerSelectFindTriggerByLabel('text') satisfies HTMLElement);
void (power.powerSelectIsDropdownExpanded('.field') satisfies boolean);
void (power.powerSelectIsDropdownExpandedByLabel('text') satisfies boolean);
void (power.powerSelectIsSelectedOptionDisabled(element) satisfies boolean);
void (power.powerSelectIsSelectedOptionDisabledByLabelAndIndex('text', 0) satisfies boolean);
void (power.powerSelectIsSelectedOptionDisabledByLabelAndText('text', 'text') satisfies boolean);
void (power.powerSelectIsTriggerDisabled('.field') satisfies boolean);
void (power.powerSelectIsTriggerDisabledByLabel('text') satisfies boolean);
void (power.powerSelectRemoveSelectedOption(element) satisfies Promise<void>);
void (power.powerSelectRemoveSelectedOptionByLabelAndIndex('text', 0) satisfies Promise<void>);
void (power.powerSelectRemoveSelectedOptionByLabelAndText('text', 'text') satisfies Promise<void>);
void (power.powerSelectSelectOptionByLabelAndIndex('text', 0) satisfies Promise<void>);
