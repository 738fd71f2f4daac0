// A short outline of the page, by role and name.
import { childrenOf } from '../dom/flat-tree.ts';
import { isControl, roleOf } from '../dom/roles.ts';
import type { Visibility } from '../dom/visibility.ts';
import { kindOf, roleLabelFor } from './label-for.ts';
import { isA } from '../dom/frames.ts';

const MOST_LINES = 20;
/** A long list would crowd out what follows it. */
const MOST_ALIKE = 4;
const HOLDERS =
  /^(?:navigation|form|search|dialog|alertdialog|table|grid|article|region|group|menu|tablist|tabpanel)$/;
const LEAVES = /^(?:heading|alert|status)$/;

interface Entry {
  kind: string;
  lines(): string[];
}

interface Style {
  visibility: Visibility;
  mostAlike: number;
  /** In place of the element's role and name. */
  labelFor?: (element: Element) => string;
}

function entriesIn(nodes: Iterable<Node>, style: Style): Entry[] {
  const { visibility, labelFor } = style;
  return [...nodes].flatMap((node): Entry[] => {
    if (!isA(node, Element)) return [];
    const [role, kind = ''] = [roleOf(node) ?? '', kindOf(node)];
    const isHolder = HOLDERS.test(role);
    if (!isHolder && !LEAVES.test(role) && !isControl(node))
      return entriesIn(childrenOf(node), style);
    if (!visibility.visibleElementFor(node)) return [];
    const isNamed = !isHolder || node.matches('[aria-label], [aria-labelledby], dialog, fieldset');
    const lines = (): string[] => [
      (isNamed && (labelFor?.(node) ?? roleLabelFor(node, visibility))) || kind,
      ...(isControl(node) ? [] : linesOf(childrenOf(node), style)).map((line) => `  ${line}`),
    ];
    return [{ kind, lines }];
  });
}

export function linesOf(nodes: Iterable<Node>, style: Style): string[] {
  const { mostAlike } = style;
  const counts = new Map<string, number>();
  return entriesIn(nodes, style).flatMap((entry) => {
    const count = (counts.get(entry.kind) ?? 0) + 1;
    counts.set(entry.kind, count);
    return count <= mostAlike ? entry.lines() : count === mostAlike + 1 ? ['…'] : [];
  });
}

export function outlineOf(scopes: ParentNode[], visibility: Visibility): string {
  const style = { visibility, mostAlike: MOST_ALIKE };
  const lines = scopes.slice(0, MOST_ALIKE).flatMap((scope) => linesOf(childrenOf(scope), style));
  return [...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n');
}
