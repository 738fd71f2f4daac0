import type { Node, ObjectExpression, TemplateLiteral } from 'oxc-parser';
import { documentationAt } from '../scripts/doc-comment.ts';
import { nameOf, withoutTypes } from '../scripts/syntax-tree.ts';
import { evaluateCall } from './calls.ts';
import { GLOBALS, memberOf } from './language.ts';
import { loseTrackOfCode, loseTrackOfValues } from './lose-track.ts';
import { evaluateAssignment, evaluateOperator } from './operators.ts';
import {
  Closure,
  isKnownList,
  KnownObject,
  placeOfSite,
  textOf,
  Unknown,
  unknownFrom,
  type Value,
  type Scope,
} from './values.ts';

export function evaluateKey(key: Node, computed: boolean, scope: Scope): string | Unknown {
  const value = computed ? evaluate(key, scope) : nameOf(key);
  return textOf(value) ?? unknownFrom([value], { node: key, scope });
}

/** The items of an array or an argument list. Unknown if one of its spreads is. */
export function evaluateList(nodes: (Node | null)[], scope: Scope): Value[] | Unknown {
  const items: Value[] = [];
  let gap: Unknown | undefined;
  for (const node of nodes) {
    const isSpread = node?.type === 'SpreadElement';
    const value = node ? evaluate(isSpread ? node.argument : node, scope) : undefined;
    if (isSpread && !isKnownList(value)) gap ??= unknownFrom([value], { node, scope });
    items.push(...(isSpread && isKnownList(value) ? value : [value]));
  }
  return gap ? loseTrackOfValues(items, gap) : items;
}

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
      object.gaps.add(new Unknown(place, 'Only running the code would tell this key.'));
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
      return new Closure(node, scope);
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
