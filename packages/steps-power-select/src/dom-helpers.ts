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
} from './page/by-label.ts';
export {
  powerDatePickerFindDropdown,
  powerDatePickerFindTrigger,
  powerDatePickerFindTriggerByLabel,
} from './page/date-picker.ts';
export {
  powerSelectCollapse,
  powerSelectExpand,
  powerSelectFindOptionByValueOrSelector,
  powerSelectFindOptions,
} from './page/list.ts';
export {
  powerSelectFilterSelectedOptionsByText,
  powerSelectFindSelectedOptions,
  powerSelectIsSelectedOptionDisabled,
  powerSelectRemoveSelectedOption,
} from './page/selection.ts';
export {
  powerSelectFindDropdown,
  powerSelectFindTrigger,
  powerSelectIsDropdownExpanded,
  powerSelectIsTriggerDisabled,
} from './page/trigger.ts';
