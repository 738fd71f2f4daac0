import { parseSync, Visitor, type ESTree } from 'rolldown/utils';

export interface Import {
  specifier: string;
  /** The specifier's place in the code, without its quotes. */
  start: number;
  end: number;
  isRequired: boolean;
  /** The exports that it takes. `*` is all of them. */
  names: string[];
}

const OWN_REQUIRE = 'createRequire(import.meta.url)';

const nameOf = (node: ESTree.ModuleExportName): string =>
  node.type === 'Identifier' ? node.name : node.value;

function importedName(node: ESTree.ImportDeclarationSpecifier): string {
  if (node.type === 'ImportSpecifier') return nameOf(node.imported);
  return node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

/** What a file loads by a fixed name from its own folder, in source order. */
export function findImports(file: string, code: string): Import[] {
  const found: Import[] = [];
  const textOf = ({ start, end }: ESTree.Span): string => code.slice(start, end);
  // A `require` made for another folder loads the app's packages.
  const requires = new Set([OWN_REQUIRE, ...(file.endsWith('.cjs') ? ['require'] : [])]);

  function add(node: ESTree.Node | null | undefined, names: string[], isRequired = false): void {
    if (node?.type !== 'Literal' || typeof node.value !== 'string') return;
    const [start, end] = [node.start + 1, node.end - 1];
    found.push({ specifier: node.value, start, end, isRequired, names });
  }

  const { program } = parseSync(file, code);
  new Visitor({
    VariableDeclarator({ id, init }) {
      if (init && textOf(init) === OWN_REQUIRE) requires.add(textOf(id));
    },
  }).visit(program);
  new Visitor({
    ImportDeclaration: ({ source, specifiers }) => add(source, specifiers.map(importedName)),
    ExportNamedDeclaration: ({ source, specifiers }) =>
      add(
        source,
        specifiers.map(({ local }) => nameOf(local)),
      ),
    ExportAllDeclaration: ({ source }) => add(source, ['*']),
    ImportExpression: ({ source }) => add(source, ['*']),
    TSImportType: ({ source }) => add(source, ['*']),
    CallExpression({ callee, arguments: [source] }) {
      if (requires.has(textOf(callee))) add(source, ['*'], true);
    },
  }).visit(program);
  return found;
}
