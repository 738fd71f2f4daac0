import type { ForOfStatement, ForStatement, Node } from 'oxc-parser';
import { walk } from '../scripts/syntax-tree.ts';
import { bind } from './bindings.ts';
import { assignedBy, loseTrackOfCode } from './lose-track.ts';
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

function executeLoop(
  node: ForOfStatement | ForStatement,
  variable: Node | undefined,
  items: Value,
  scope: Scope,
): Ending {
  if (!variable || !isKnownList(items) || contains(node, /^(?:Break|Continue|Return)Statement$/))
    return giveUp(node, scope);
  for (const item of [...items]) {
    const round = scope.child();
    bind(variable, item, round);
    execute(node.body, round);
  }
  return undefined;
}

/** Only the usual form, which counts through a list. */
const INDEXED_LOOP =
  /^for\s*\(\s*(?:let|var)\s+([\w$]+)\s*=\s*0\s*;\s*\1\s*<\s*[\w$.]+\.length\s*;\s*(?:\1\s*(?:\+\+|\+=\s*1)|\+\+\1)\s*\)\s*$/;

function executeIndexedLoop(node: ForStatement, scope: Scope): Ending {
  const { init, test, body } = node;
  const [, index] = INDEXED_LOOP.exec(scope.script.source.text.slice(node.start, body.start)) ?? [];
  const length = test?.type === 'BinaryExpression' ? test.right : undefined;
  if (!index || length?.type !== 'MemberExpression' || assignsTo(index, body))
    return giveUp(node, scope);
  const list = scope.evaluate(length.object);
  const indexes = isKnownList(list) ? [...list.keys()] : undefined;
  const ending = executeLoop(node, variableOf(init), indexes, scope);
  // The list has grown or shrunk on the way.
  return indexes && (list as Value[]).length !== indexes.length ? giveUp(node, scope) : ending;
}

function assignsTo(name: string, node: Node): boolean {
  let found = false;
  walk(node, (inner, field, parent) => {
    found ||=
      inner.type === 'Identifier' && inner.name === name && assignedBy(inner, field, parent);
  });
  return found;
}

const variableOf = (node: Node | null): Node | undefined =>
  node?.type === 'VariableDeclaration' ? node.declarations[0]?.id : undefined;

/** Declares what a declaration names, and returns the names. */
export function declare(node: Node, scope: Scope): string[] {
  if (node.type === 'VariableDeclaration') {
    return node.declarations.flatMap(({ id, init }) => {
      const unset = node.declare ? new Unknown({ node, scope }) : undefined;
      return bind(id, init ? scope.evaluate(init) : unset, scope);
    });
  }
  return 'id' in node && node.id ? bind(node.id, scope.evaluate(node), scope) : [];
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
      return void scope.evaluate(node.expression);
    case 'VariableDeclaration':
    case 'ClassDeclaration':
      return void declare(node, scope);
    case 'ReturnStatement':
      return { returned: node.argument ? scope.evaluate(node.argument) : undefined };
    case 'BlockStatement':
      return executeBlock(node.body, scope.child());
    case 'ForOfStatement':
      return executeLoop(node, variableOf(node.left), scope.evaluate(node.right), scope);
    case 'ForStatement':
      return executeIndexedLoop(node, scope);
    case 'IfStatement': {
      const test = scope.evaluate(node.test);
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
