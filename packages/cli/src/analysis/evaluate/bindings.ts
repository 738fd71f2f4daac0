import type { Node, ObjectPattern } from 'oxc-parser';
import { evaluateKey } from './keys-and-lists.ts';
import { memberOf } from './language.ts';
import {
  isKnownList,
  KnownObject,
  Unknown,
  unknownFrom,
  type Value,
  type Scope,
} from './values.ts';

function bindProperties(pattern: ObjectPattern, value: Value, scope: Scope): string[] {
  const taken: (string | Unknown)[] = [];
  return pattern.properties.flatMap((node) => {
    if (node.type !== 'RestElement') {
      taken.push(evaluateKey(node.key, node.computed, scope));
      return bind(node.value, memberOf(value, taken.at(-1)!, { node, scope }), scope);
    }
    const rest = new KnownObject().spread(value, { node, scope });
    for (const key of taken) {
      if (key instanceof Unknown) rest.gaps.add(key);
      else rest.entries.delete(key);
    }
    return bind(node, rest, scope);
  });
}

/** Declares the variables of a pattern such as `{ a, ...rest }`, and returns their names. */
export function bind(node: Node, value: Value, scope: Scope): string[] {
  switch (node.type) {
    case 'Identifier':
      scope.declare(node.name, () => value);
      return [node.name];
    case 'AssignmentPattern':
      return bind(node.left, value === undefined ? scope.evaluate(node.right) : value, scope);
    case 'RestElement':
      return bind(node.argument, value, scope);
    case 'ObjectPattern':
      return bindProperties(node as ObjectPattern, value, scope);
    case 'ArrayPattern':
      return node.elements.flatMap((element, at) => {
        if (!element) return [];
        if (!isKnownList(value)) return bind(element, unknownFrom([value], { node, scope }), scope);
        return bind(element, element.type === 'RestElement' ? value.slice(at) : value[at], scope);
      });
    default:
      return [];
  }
}
