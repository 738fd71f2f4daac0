import type { ForOfStatement, Node } from 'oxc-parser';
import { walk } from '../scripts/syntax-tree.ts';
import { bind } from './bindings.ts';
import { evaluate } from './expressions.ts';
import { loseTrackOfCode } from './lose-track.ts';
import { isKnownList, Unknown, type Value, type Scope } from './values.ts';

type Ending = { returned: Value } | undefined;

function contains(node: Node, type: RegExp): boolean {
  let found = false;
  walk(node, (inner) => {
    found ||= type.test(inner.type);
    return !inner.type.includes('Function');
  });
  return found;
}

function giveUp(node: Node, scope: Scope): Ending {
  const cause = loseTrackOfCode({ node, scope });
  return contains(node, /^ReturnStatement$/) ? { returned: cause } : undefined;
}

function executeLoop(node: ForOfStatement, scope: Scope): Ending {
  const items = evaluate(node.right, scope);
  const variable = node.left.type === 'VariableDeclaration' && node.left.declarations[0]?.id;
  if (!variable || !isKnownList(items) || contains(node, /^(?:Break|Continue|Return)Statement$/))
    return giveUp(node, scope);
  for (const item of [...items]) {
    const round = scope.child();
    bind(variable, item, round);
    execute(node.body, round);
  }
  return undefined;
}

/** Declares what a declaration names, and returns the names. */
export function declare(node: Node, scope: Scope): string[] {
  if (node.type === 'VariableDeclaration') {
    return node.declarations.flatMap(({ id, init }) => {
      const unset = node.declare ? new Unknown({ node, scope }) : undefined;
      return bind(id, init ? evaluate(init, scope) : unset, scope);
    });
  }
  return 'id' in node && node.id ? bind(node.id, evaluate(node, scope), scope) : [];
}

/** Functions can be called above their declaration. */
export function hoist(statements: Node[], scope: Scope): void {
  for (const node of statements) {
    const declaration = 'declaration' in node ? node.declaration : node;
    if (declaration?.type === 'FunctionDeclaration') declare(declaration, scope);
  }
}

export function execute(node: Node, scope: Scope): Ending {
  switch (node.type) {
    case 'ExpressionStatement':
      return void evaluate(node.expression, scope);
    case 'VariableDeclaration':
    case 'ClassDeclaration':
      return void declare(node, scope);
    case 'ReturnStatement':
      return { returned: node.argument ? evaluate(node.argument, scope) : undefined };
    case 'BlockStatement':
      return executeBlock(node.body, scope.child());
    case 'ForOfStatement':
      return executeLoop(node, scope);
    case 'IfStatement': {
      const test = evaluate(node.test, scope);
      if (test instanceof Unknown) return giveUp(node, scope);
      const branch = test ? node.consequent : node.alternate;
      return branch ? execute(branch, scope) : undefined;
    }
    default:
      return /^(?:TS|FunctionDeclaration$)/.test(node.type) ? undefined : giveUp(node, scope);
  }
}

export function executeBlock(statements: Node[], scope: Scope): Ending {
  hoist(statements, scope);
  for (const [at, statement] of statements.entries()) {
    const ending = execute(statement, scope);
    if (!ending) continue;
    // If it is unknown whether the function returned here, so is whether the rest has run.
    if (ending.returned instanceof Unknown && statement.type !== 'ReturnStatement')
      for (const node of statements.slice(at + 1)) loseTrackOfCode({ node, scope });
    return ending;
  }
  return undefined;
}
