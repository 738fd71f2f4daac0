// What our own step packages share beyond the public kit.
export { includes } from '../../shared/steps/includes.ts';
export { parseJson } from '../../shared/text/exact-json.ts';
export { quoteLabel } from '../../shared/text/quoted.ts';
export { collapse, counted, listOf, quote } from '../../shared/text/wording.ts';
export { renderTemplate } from '../dom/render.ts';
export { findAllByRole, findOutsideRoot } from '../dom/seeing.ts';
export { selfOrSingle } from '../dom/single.ts';
export { onVisit } from '../dom/visits.ts';
export { describeElement } from '../lookup/label-for.ts';
export { controlOf } from '../page/controls.ts';
export { plainText } from '../page/shown-text.ts';
export { expectHeldCalls } from '../waiting/holding.ts';
