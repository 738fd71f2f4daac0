export type { LabelMatch } from './find-by-label.ts';
export {
  clearLabels,
  deleteLabel,
  getLabel,
  hasLabel,
  labelMap,
  setLabel,
} from '../../shared/labels/label-map.ts';
export { selectorFromLabel } from './selector-from-label.ts';
