import type { AssignmentExpression, BinaryExpression, Node } from 'oxc-parser';
import { withoutTypes } from '../scripts/syntax-tree.ts';
import { evaluateKey } from './keys-and-lists.ts';
import { loseTrackOfCode, loseTrackOfValues } from './lose-track.ts';
import {
  KnownObject,
  ModelObject,
  placeOfSite,
  textOf,
  Unknown,
  unknownFrom,
  type Value,
  type Scope,
} from './values.ts';

function evaluateBinary(node: BinaryExpression, scope: Scope): Value {
  const [left, right] = [scope.evaluate(node.left), scope.evaluate(node.right)];
  const texts = [textOf(left), textOf(right)];
  if (!texts.includes(undefined)) {
    if (node.operator === '===') return left === right;
    if (node.operator === '!==') return left !== right;
    if (node.operator === '+' && [typeof left, typeof right].includes('string'))
      return texts.join('');
  }
  return unknownFrom([left, right], { node, scope });
}

export function evaluateAssignment(node: AssignmentExpression, scope: Scope): Value {
  const target = withoutTypes(node.left);
  const site = { node, scope };
  if (node.operator !== '=') return loseTrackOfCode(site);
  if (target.type === 'Identifier') {
    const value = scope.evaluate(node.right);
    scope.assign(target.name, value);
    return value;
  }
  if (target.type !== 'MemberExpression') return loseTrackOfCode(site);

  const object = scope.evaluate(target.object);
  const key = evaluateKey(target.property, target.computed, scope);
  const value = scope.evaluate(node.right);
  if (
    object instanceof KnownObject &&
    !(object instanceof ModelObject) &&
    typeof key === 'string'
  ) {
    // Replacing an entry by assignment is deliberate, so it is no duplicate.
    object.entries.set(key, { key, value, place: placeOfSite({ node: target.property, scope }) });
  } else {
    loseTrackOfValues(
      [object, value],
      new Unknown(site, 'This assignment cannot be analysed without running the code.'),
    );
  }
  return value;
}

export function evaluateOperator(node: Node, scope: Scope): Value {
  const site = { node, scope };
  if (node.type === 'BinaryExpression') return evaluateBinary(node as BinaryExpression, scope);
  if (node.type === 'ConditionalExpression') {
    const test = scope.evaluate(node.test);
    if (!(test instanceof Unknown)) return scope.evaluate(test ? node.consequent : node.alternate);
  } else if (node.type === 'LogicalExpression') {
    const left = scope.evaluate(node.left);
    const goesOn = { '&&': !!left, '||': !left, '??': left === null || left === undefined };
    if (!(left instanceof Unknown))
      return goesOn[node.operator] ? scope.evaluate(node.right) : left;
  } else if (node.type === 'UnaryExpression' && node.operator === '!') {
    const value = scope.evaluate(node.argument);
    return value instanceof Unknown ? value : !value;
  } else if (node.type === 'UnaryExpression' && node.operator === 'delete') {
    const target = withoutTypes(node.argument);
    if (target.type !== 'MemberExpression') return loseTrackOfCode(site);
    const object = scope.evaluate(target.object);
    const key = evaluateKey(target.property, target.computed, scope);
    if (object instanceof KnownObject && typeof key === 'string') return object.entries.delete(key);
  }
  return loseTrackOfCode(site);
}
