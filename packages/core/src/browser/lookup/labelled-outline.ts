// The page's outline for the prompt, where each line is a label that finds just its element.
import { findOutsideRoot } from '../dom/beyond-root.ts';
import { childrenOf } from '../dom/flat-tree.ts';
import type { LabelRules } from './label-rules.ts';
import { linesOf } from './outline.ts';
import { Labeller } from './plainest-label.ts';

/** Of one kind within one part of the page. Each label takes some searches. */
const MOST_ALIKE = 25;

export function labelledOutline(
  root: ParentNode,
  rules: LabelRules,
): { outline: string; labels: string[] } {
  const labeller = new Labeller(root, rules);
  const labels: string[] = [];
  const labelFor = (element: Element): string => {
    labels.push(labeller.labelFor(element, true));
    return labels.at(-1)!;
  };
  const style = { visibility: labeller.visibility, mostAlike: MOST_ALIKE, labelFor };
  const outline = linesOf([...childrenOf(root), ...findOutsideRoot()], style).join('\n');
  return { outline, labels };
}
