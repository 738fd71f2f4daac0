import type { Node } from 'oxc-parser';
import { nameOf } from '../scripts/syntax-tree.ts';
import { loseTrackOfValues } from './lose-track.ts';
import {
  isKnownList,
  textOf,
  unknownFrom,
  type Scope,
  type Unknown,
  type Value,
} from './values.ts';

export function evaluateKey(key: Node, computed: boolean, scope: Scope): string | Unknown {
  const value = computed ? scope.evaluate(key) : nameOf(key);
  return textOf(value) ?? unknownFrom([value], { node: key, scope });
}

/** The items of an array or an argument list. Unknown if one of its spreads is. */
export function evaluateList(nodes: (Node | null)[], scope: Scope): Value[] | Unknown {
  const items: Value[] = [];
  let gap: Unknown | undefined;
  for (const node of nodes) {
    const isSpread = node?.type === 'SpreadElement';
    const value = node ? scope.evaluate(isSpread ? node.argument : node) : undefined;
    if (isSpread && !isKnownList(value)) gap ??= unknownFrom([value], { node, scope });
    items.push(...(isSpread && isKnownList(value) ? value : [value]));
  }
  return gap ? loseTrackOfValues(items, gap) : items;
}
