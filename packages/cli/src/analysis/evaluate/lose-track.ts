// Code that we cannot follow may change whatever it can reach. Marking all that as uncertain is
// what keeps a hash built in a loop, say, from causing a false error.
import type { Node } from 'oxc-parser';
import { walk } from '../scripts/syntax-tree.ts';
import { changedLists, Closure, KnownObject, Unknown, type Site, type Value } from './values.ts';

function isVariable(field: string, parent: Node | undefined): boolean {
  return !(
    ['key', 'property'].includes(field) &&
    parent &&
    'computed' in parent &&
    !parent.computed
  );
}

export function assignedBy(node: Node, field: string, parent: Node | undefined): boolean {
  return (
    node.type !== 'MemberExpression' &&
    (parent?.type === 'UpdateExpression' ||
      (field === 'left' &&
        /^(?:AssignmentExpression|For(?:In|Of)Statement)$/.test(parent?.type ?? '')))
  );
}

function loseVariables({ node, scope }: Site, cause: Unknown, seen: Set<Value>): void {
  const mentioned = new Set<string>();
  const assigned = new Set<string>();
  walk(node, (inner, field, parent) => {
    if (inner.type === 'Identifier' && isVariable(field, parent)) mentioned.add(inner.name);
    if (!assignedBy(inner, field, parent)) return;
    walk(inner, (target) => {
      if (target.type === 'Identifier') assigned.add(target.name);
    });
  });
  for (const name of mentioned) loseValue(scope.find(name)?.(), cause, seen);
  for (const name of assigned) scope.assign(name, cause);
}

function loseValue(value: Value, cause: Unknown, seen: Set<Value>): void {
  if (seen.has(value)) return;
  seen.add(value);
  if (value instanceof Closure) {
    loseVariables(value, cause, seen);
  } else if (value instanceof KnownObject) {
    value.gaps.add(cause);
    for (const entry of value.entries.values()) loseValue(entry.value, cause, seen);
  } else if (Array.isArray(value)) {
    changedLists.add(value);
    for (const item of value) loseValue(item, cause, seen);
  }
}

/** Gives up on a statement or an expression. */
export function loseTrackOfCode(site: Site): Unknown {
  const cause = new Unknown(site, 'This code cannot be analysed without running it.');
  loseVariables(site, cause, new Set());
  return cause;
}

/** Gives up on values that were handed to unknown code. */
export function loseTrackOfValues(values: Value[], cause: Unknown): Unknown {
  loseValue([...values], cause, new Set());
  return cause;
}
