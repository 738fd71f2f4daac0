// A short outline of the page, by role and name.
import { inQuotes } from '../../shared/text/quoted.ts';
import { childrenOf } from '../dom/flat-tree.ts';
import { isControl, roleOf } from '../dom/roles.ts';
import { readText } from '../dom/shown-text.ts';
import { testRootIfAny } from '../dom/test-root.ts';
import type { Visibility } from '../dom/visibility.ts';
import { kindOf, roleLabelFor } from './label-for.ts';
import { outermost } from './find-by-near-words.ts';
import { REALISTIC_LABELS } from './label-rules.ts';
import { searchPage } from './search-page.ts';
import { isA } from '../dom/frames.ts';

const MOST_LINES = 20;
/** A long list would crowd out what follows it. */
const MOST_ALIKE = 4;
const HOLDERS =
  /^(?:navigation|form|search|dialog|alertdialog|table|grid|article|region|group|menu|tablist|tabpanel)$/;
const NAVIGATION = 'nav, [role=navigation]';
const NEIGHBOURHOODS = `form, fieldset, section, article, tr, [role=group], [role=region], ${NAVIGATION}`;
const LONGEST_MESSAGE = 100;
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
  /** The parts that are listed elsewhere. */
  leftOut?: Element[];
}

function entriesIn(nodes: Iterable<Node>, style: Style): Entry[] {
  const { visibility, labelFor } = style;
  return [...nodes].flatMap((node): Entry[] => {
    if (!isA(node, Element) || style.leftOut?.includes(node)) return [];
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

/** Its text is what explains a failure, whatever its role or name. */
function messageLine(message: Element, visibility: Visibility): string {
  const [text] = readText(message, visibility);
  const shown = text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;
  return `${inQuotes(shown)} ${kindOf(message) ?? 'message'}`;
}

/**
 * What most often explains a failure comes first, and the navigation last.
 * @param near Where the label's nearest match is.
 */
export function outlineOf(scopes: ParentNode[], visibility: Visibility, near?: Element): string {
  const root = testRootIfAny() ?? scopes[0]!;
  const find = (label: string): Element[] =>
    searchPage(label, root, { visibility, rules: REALISTIC_LABELS }).elements;
  const messages = outermost([...find('an error message'), ...find('a toast message')]).slice(
    0,
    MOST_ALIKE,
  );
  const holder = near?.parentElement?.closest(NEIGHBOURHOODS);
  const isInScope = holder && scopes.some((scope) => scope !== holder && scope.contains(holder));
  const first = outermost([...find('a modal dialog'), ...(isInScope ? [holder] : [])]);
  const shownScopes = scopes
    .slice(0, MOST_ALIKE)
    .filter((scope) => !first.some((one) => one.contains(scope)));
  const last = outermost(
    shownScopes.flatMap((scope) => [...scope.querySelectorAll(NAVIGATION)]),
  ).filter((one) => !first.some((other) => other.contains(one)));
  const linesWithout = (nodes: Iterable<Node>, ...leftOut: Element[]): string[] =>
    linesOf(nodes, { visibility, mostAlike: MOST_ALIKE, leftOut: [...messages, ...leftOut] });
  const lines = [
    ...messages.map((message) => messageLine(message, visibility)),
    ...linesWithout(first),
    ...shownScopes.flatMap((scope) => linesWithout(childrenOf(scope), ...first, ...last)),
    ...linesWithout(last, ...first),
  ];
  return [...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n');
}
