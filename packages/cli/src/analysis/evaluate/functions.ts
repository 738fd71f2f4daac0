// What a call of one of the source's own functions does.
import { nameOf } from '../scripts/syntax-tree.ts';
import { bind } from './bindings.ts';
import { executeBlock } from './statements.ts';
import { Closure, type Scope, type Value } from './values.ts';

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
    : scope.evaluate(node.body ?? node);
}

export function closureOf(node: Closure['node'], scope: Scope): Closure {
  const closure: Closure = new Closure(node, scope, (args, receiver) =>
    enter(closure, args, receiver),
  );
  return closure;
}
