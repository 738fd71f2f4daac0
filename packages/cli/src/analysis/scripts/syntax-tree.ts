import { visitorKeys, type Node } from 'oxc-parser';

/** Visits a node and all below it. Returning false skips a node's children. */
export function walk(
  node: Node,
  visit: (node: Node, field: string, parent?: Node) => unknown,
): void {
  const descend = (current: Node, field: string, parent?: Node): void => {
    if (visit(current, field, parent) === false) return;
    for (const key of visitorKeys[current.type] ?? []) {
      const children = (current as unknown as Record<string, Node | null | (Node | null)[]>)[key];
      for (const child of [children].flat()) if (child) descend(child, key, current);
    }
  };
  descend(node, '');
}

/** The expression inside `as`, `satisfies`, `!` and the like. */
export function withoutTypes(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
      return withoutTypes(node.expression);
    default:
      return node;
  }
}

/** What an identifier or a string names. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'Literal' ? String(node.value) : undefined;
}
