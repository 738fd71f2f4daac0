export {
  powerSelectCollapseByLabel,
  powerSelectExpandByLabel,
  powerSelectFilterSelectedOptionsByLabelAndText,
  powerSelectFindDropdownByLabel,
  powerSelectFindOptionByLabelAndValue,
  powerSelectFindOptionsByLabel,
  powerSelectFindSelectedOptionsByLabel,
  powerSelectFindTriggerByLabel,
  powerSelectIsDropdownExpandedByLabel,
  powerSelectIsSelectedOptionDisabledByLabelAndIndex,
  powerSelectIsSelectedOptionDisabledByLabelAndText,
  powerSelectIsTriggerDisabledByLabel,
  powerSelectRemoveSelectedOptionByLabelAndIndex,
  powerSelectRemoveSelectedOptionByLabelAndText,
  powerSelectSelectOptionByLabelAndIndex,
} from './dom/by-label.ts';
export {
  powerDatePickerFindDropdown,
  powerDatePickerFindTrigger,
  powerDatePickerFindTriggerByLabel,
} from './dom/date-picker.ts';
export {
  powerSelectCollapse,
  powerSelectExpand,
  powerSelectFindOptionByValueOrSelector,
  powerSelectFindOptions,
} from './dom/list.ts';
export {
  powerSelectFilterSelectedOptionsByText,
  powerSelectFindSelectedOptions,
  powerSelectIsSelectedOptionDisabled,
  powerSelectRemoveSelectedOption,
} from './dom/selection.ts';
export {
  powerSelectFindDropdown,
  powerSelectFindTrigger,
  powerSelectIsDropdownExpanded,
  powerSelectIsTriggerDisabled,
} from './dom/trigger.ts';
