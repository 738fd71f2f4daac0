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

function entriesIn(parent: ParentNode, visibility: Visibility): Entry[] {
  return [...childrenOf(parent)].flatMap((node): Entry[] => {
    if (!isA(node, Element)) return [];
    const [role, kind = ''] = [roleOf(node) ?? '', kindOf(node)];
    const isHolder = HOLDERS.test(role);
    if (!isHolder && !LEAVES.test(role) && !isControl(node)) return entriesIn(node, visibility);
    if (!visibility.visibleElementFor(node)) return [];
    const isNamed = !isHolder || node.matches('[aria-label], [aria-labelledby], dialog, fieldset');
    const lines = (): string[] => [
      (isNamed && roleLabelFor(node, visibility)) || kind,
      ...(isControl(node) ? [] : linesOf(node, visibility)).map((line) => `  ${line}`),
    ];
    return [{ kind, lines }];
  });
}

function linesOf(parent: ParentNode, visibility: Visibility): string[] {
  const counts = new Map<string, number>();
  return entriesIn(parent, visibility).flatMap((entry) => {
    const count = (counts.get(entry.kind) ?? 0) + 1;
    counts.set(entry.kind, count);
    return count <= MOST_ALIKE ? entry.lines() : count === MOST_ALIKE + 1 ? ['…'] : [];
  });
}

export function outlineOf(scopes: ParentNode[], visibility: Visibility): string {
  const lines = scopes.slice(0, MOST_ALIKE).flatMap((scope) => linesOf(scope, visibility));
  return [...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n');
}
