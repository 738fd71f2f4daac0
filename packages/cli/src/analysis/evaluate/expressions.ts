import type {
  CallExpression,
  NewExpression,
  Node,
  ObjectExpression,
  TemplateLiteral,
} from 'oxc-parser';
import { documentationAt } from '../scripts/doc-comment.ts';
import { nameOf, withoutTypes } from '../scripts/syntax-tree.ts';
import { call } from './calls.ts';
import { closureOf } from './functions.ts';
import { evaluateKey, evaluateList } from './keys-and-lists.ts';
import { GLOBALS, memberOf } from './language.ts';
import { loseTrackOfCode, loseTrackOfValues } from './lose-track.ts';
import { evaluateAssignment, evaluateOperator } from './operators.ts';
import {
  KnownObject,
  placeOfSite,
  textOf,
  Unknown,
  unknownFrom,
  type Value,
  type Scope,
} from './values.ts';

function evaluateObject({ properties }: ObjectExpression, scope: Scope): KnownObject {
  const object = new KnownObject();
  for (const node of properties) {
    if (node.type === 'SpreadElement') {
      object.spread(evaluate(node.argument, scope), { node, scope });
      continue;
    }
    const key = evaluateKey(node.key, node.computed, scope);
    const value = node.kind === 'init' ? evaluate(node.value, scope) : new Unknown({ node, scope });
    const place = placeOfSite({ node: node.key, scope });
    if (key instanceof Unknown)
      object.gaps.add(
        new Unknown(place, 'This key cannot be determined without running the code.'),
      );
    else
      object.set({
        key,
        value,
        place,
        documentation: () => documentationAt(scope.script, node.start),
      });
  }
  return object;
}

function evaluateTemplate(node: TemplateLiteral, scope: Scope, form: 'cooked' | 'raw'): Value {
  const values = node.expressions.map((expression) => evaluate(expression, scope));
  const texts = values.map(textOf);
  if (texts.includes(undefined)) return unknownFrom(values, { node, scope });
  return node.quasis.map(({ value }, at) => `${value[form]}${texts[at] ?? ''}`).join('');
}

function evaluateCall(node: CallExpression | NewExpression, scope: Scope): Value {
  const site = { node, scope };
  const target = withoutTypes(node.callee);
  const isMethod = target.type === 'MemberExpression';
  const receiver = isMethod ? evaluate(target.object, scope) : undefined;
  const callee = isMethod
    ? memberOf(receiver, evaluateKey(target.property, target.computed, scope), site)
    : evaluate(target, scope);
  const args = evaluateList(node.arguments, scope);
  if (args instanceof Unknown) return loseTrackOfValues([callee, receiver], args);
  // In a chain of calls, the first unknown link is the one worth naming.
  return receiver instanceof Unknown
    ? loseTrackOfValues(args, receiver)
    : call(callee, args, site, receiver);
}

export function evaluate(written: Node, scope: Scope): Value {
  const node = withoutTypes(written);
  const site = { node, scope };
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'bigint' ? new Unknown(site) : node.value;
    case 'Identifier':
    case 'ThisExpression': {
      const name = nameOf(node) ?? 'this';
      const read = scope.find(name);
      return read ? read() : GLOBALS.has(name) ? GLOBALS.get(name) : new Unknown(site);
    }
    case 'TemplateLiteral':
      return evaluateTemplate(node, scope, 'cooked');
    case 'TaggedTemplateExpression':
      return scope.script.source.text.slice(node.tag.start, node.tag.end) === 'String.raw'
        ? evaluateTemplate(node.quasi, scope, 'raw')
        : loseTrackOfCode(site);
    case 'ArrayExpression':
      return evaluateList(node.elements, scope);
    case 'ObjectExpression':
      return evaluateObject(node, scope);
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return closureOf(node, scope);
    case 'MemberExpression':
      return memberOf(
        evaluate(node.object, scope),
        evaluateKey(node.property, node.computed, scope),
        site,
      );
    case 'CallExpression':
    case 'NewExpression':
      return evaluateCall(node, scope);
    case 'AssignmentExpression':
      return evaluateAssignment(node, scope);
    default:
      return evaluateOperator(node, scope);
  }
}
