export { check } from '../shared/steps/check.ts';
export { collapse, counted, listOf, quote } from '../shared/text/wording.ts';
export { selfOrSingle, single } from './dom/single.ts';
