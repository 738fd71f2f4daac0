import type { CallExpression, NewExpression } from 'oxc-parser';
import { nameOf, withoutTypes } from '../scripts/syntax-tree.ts';
import { bind } from './bindings.ts';
import { evaluate, evaluateKey, evaluateList } from './expressions.ts';
import { memberOf } from './language.ts';
import { loseTrackOfValues } from './lose-track.ts';
import { executeBlock } from './statements.ts';
import { Closure, Model, Unknown, type Site, type Value, type Scope } from './values.ts';

// Together these end a recursion soon, however it branches.
const DEEPEST_CALL = 40;
const MOST_CALLS = 50_000;
let [depth, calls] = [0, 0];

/** The parameters, without TypeScript's `this`. */
export function parametersOf({ node }: Closure): Closure['node']['params'] {
  return node.params.filter((parameter) => nameOf(parameter) !== 'this');
}

function enter(closure: Closure, args: Value[], receiver: Value): Value {
  const { node } = closure;
  const scope = closure.scope.child();
  if (node.type !== 'ArrowFunctionExpression') {
    scope.declare('this', () => receiver);
    scope.declare('arguments', () => args);
  }
  parametersOf(closure).forEach((parameter, at) => {
    bind(parameter, parameter.type === 'RestElement' ? args.slice(at) : args[at], scope);
  });
  return node.body?.type === 'BlockStatement'
    ? executeBlock(node.body.body, scope)?.returned
    : evaluate(node.body ?? node, scope);
}

export function call(callee: Value, args: Value[], site: Site, receiver?: Value): Value {
  if (callee instanceof Model) return callee.call(args, site);
  if (depth === 0) calls = 0;
  const canFollow =
    callee instanceof Closure &&
    !callee.node.async &&
    !callee.node.generator &&
    site.node.type !== 'NewExpression' &&
    depth < DEEPEST_CALL &&
    calls++ < MOST_CALLS;
  if (!canFollow) {
    const cause = new Unknown(site, 'Only running this call would tell what it does.');
    return loseTrackOfValues([callee, receiver, ...args], cause);
  }
  depth++;
  try {
    return enter(callee, args, receiver);
  } finally {
    depth--;
  }
}

export function evaluateCall(node: CallExpression | NewExpression, scope: Scope): Value {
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
