// Finds what the set-up of an app's scenarios uses, through its own functions and imports.
import type { Identifier, Node, Program, Statement, StringLiteral } from '@babel/types';
import type { Script } from '../syntax/script.ts';
import type { AppFacts } from './app-facts.ts';
import { resolveImport } from './imported-scripts.ts';
import { tryParse } from './source-edit.ts';

export const ANNOTATIONS = 'tests/yadda/annotations';

/** The scripts that run for a feature, and their exports that do. */
const ENTRIES = {
  [ANNOTATIONS]: ['default'],
  'tests/helpers/index': ['setupApplicationTest', 'setupRenderingTest', 'setupTest'],
  'tests/test-helper': ['start'],
};

/** Stands for the statements of a script that declare nothing. */
const TOP_LEVEL = '';

export interface Reference {
  name: string;
  /** The module that exports it under that name, if it is imported. */
  source?: string;
}

const nameOf = (node: Identifier | StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

function declaredBy(node: Node): string[] {
  if (node.type === 'ExportNamedDeclaration')
    return node.declaration ? declaredBy(node.declaration) : [];
  if (node.type === 'ExportDefaultDeclaration') return ['default'];
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(declaredBy);
  if ('id' in node && node.id?.type === 'Identifier') return [node.id.name];
  return node.type === 'ImportDeclaration' ? [] : [TOP_LEVEL];
}

/** What a statement makes of the name: the original of an import or export, or all that its code uses. */
function referencesIn(script: Script, statement: Statement, name: string): Reference[] {
  const source = 'source' in statement ? statement.source?.value : undefined;
  if (statement.type === 'ExportAllDeclaration') return [{ name, source }];
  if (declaredBy(statement).includes(name)) {
    return script
      .all('Identifier')
      .filter(({ start }) => start! >= statement.start! && start! < statement.end!)
      .map((identifier) => ({ name: identifier.name }));
  }
  return ('specifiers' in statement ? (statement.specifiers ?? []) : []).flatMap((one) => {
    if (nameOf('exported' in one ? one.exported : one.local) !== name) return [];
    if (one.type === 'ImportSpecifier') return { name: nameOf(one.imported), source };
    if (one.type === 'ExportSpecifier') return { name: nameOf(one.local), source };
    return { name: one.type === 'ImportDefaultSpecifier' ? 'default' : '*', source };
  });
}

export function setUpReferences(app: AppFacts): Reference[] {
  const found: Reference[] = [];
  const scripts = new Map<string, Script | undefined>();
  const visited = new Set<string>();

  function visit(path: string | undefined, name: string): void {
    if (!path || visited.has(`${path} ${name}`)) return;
    visited.add(`${path} ${name}`);
    if (!scripts.has(path)) scripts.set(path, tryParse(app.read(path)));
    const script = scripts.get(path);
    if (!script) return;
    for (const statement of (script.nodes[0] as Program).body) {
      for (const reference of referencesIn(script, statement, name)) {
        // `export *` only may have the name.
        if (statement.type !== 'ExportAllDeclaration') found.push(reference);
        const { source } = reference;
        visit(source ? resolveImport(app, path, source) : path, reference.name);
      }
    }
  }

  for (const [script, names] of Object.entries(ENTRIES))
    for (const name of [TOP_LEVEL, ...names]) visit(app.script(script), name);
  return found;
}
