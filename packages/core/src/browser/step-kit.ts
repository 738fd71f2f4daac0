export { check } from '../shared/steps/check.ts';
export { shownText, whyHidden } from './dom/seeing.ts';
export { single } from './dom/single.ts';
export { person, type Person } from './input/person.ts';
export { confirmAbsence } from './lookup/absence.ts';
export { isDisabled } from './page/controls.ts';
export { isRealistic } from './scenario/realism.ts';
export { unlessHeld } from './waiting/holding.ts';
