// Reads the app's own scripts without running them.
import { createRequire } from 'node:module';
import type * as Parser from '@babel/parser';
import type * as Types from '@babel/types';
import type { Node, ObjectExpression, ObjectProperty } from '@babel/types';

// On demand, since most runs of the CLI parse no script and Babel is slow to load.
const load = createRequire(import.meta.url);

export class Script {
  /** In source order, parents first. */
  readonly nodes: Node[] = [];

  /**
   * Throws on a syntax error.
   * @param offset Where the code begins in its file. Positions count from the file's start.
   */
  constructor(code: string, offset = 0) {
    const { program } = (load('@babel/parser') as typeof Parser).parse(' '.repeat(offset) + code, {
      sourceType: 'unambiguous',
      allowImportExportEverywhere: true,
      plugins: ['typescript', 'decorators'],
    });
    (load('@babel/types') as typeof Types).traverseFast(program, (node) => {
      this.nodes.push(node);
    });
  }

  all<Type extends Node['type']>(type: Type): Extract<Node, { type: Type }>[] {
    return this.nodes.filter((node): node is Extract<Node, { type: Type }> => node.type === type);
  }

  /** What an expression stands for, seen through type assertions and constants. */
  resolve(node: Node, depth = 0): Node {
    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') {
      return this.resolve(node.expression, depth);
    }
    if (node.type !== 'Identifier' || depth > 20) return node;
    const [declarator, shadow] = this.all('VariableDeclarator').filter(({ id }) =>
      isNamed(id, node.name),
    );
    const isReassigned = this.all('AssignmentExpression').some(({ left }) =>
      isNamed(left, node.name),
    );
    return declarator?.init && !shadow && !isReassigned
      ? this.resolve(declarator.init, depth + 1)
      : node;
  }

  /** The value of an expression, if it is a fixed string. */
  text(expression: Node): string | undefined {
    const node = this.resolve(expression);
    if (node.type === 'StringLiteral') return node.value;
    if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
    return node.quasis[0]?.value.cooked;
  }
}

export function isNamed(node: Node, name: string): boolean {
  return node.type === 'Identifier' ? node.name === name : 'value' in node && node.value === name;
}

export function propertyOf(object: ObjectExpression, name: string): ObjectProperty | undefined {
  return object.properties.findLast(
    (property): property is ObjectProperty =>
      property.type === 'ObjectProperty' && isNamed(property.key, name),
  );
}
