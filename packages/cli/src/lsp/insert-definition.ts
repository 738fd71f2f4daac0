// Works out the edit that adds a definition to a steps file.
import { indent } from '@ember-yadda/core/-private/analysis';
import type { Node, ObjectExpression } from 'oxc-parser';
import type { Script } from '../analysis/scripts/parse-script.ts';
import { nameOf, withoutTypes } from '../analysis/scripts/syntax-tree.ts';

export interface Replacement {
  start: number;
  end: number;
  text: string;
}

const hashOf = (...entries: string[]): string => `{\n${indent(entries.join('\n'))}\n}`;

/** The object literal that an exported expression stands for, if it is written in this file. */
function literalBehind(
  written: Node,
  script: Script,
  followed: Node[] = [],
): ObjectExpression | undefined {
  const node = withoutTypes(written);
  if (node.type === 'ObjectExpression') return node;
  if (followed.includes(node)) return undefined;
  let next: Node | null | undefined;
  if (node.type === 'CallExpression') {
    if (nameOf(node.callee) === 'defineSteps') next = node.arguments[0];
    if (nameOf(node.callee) === 'composeSteps' && node.arguments.length > 1)
      next = node.arguments.at(-1);
  } else if (node.type === 'Identifier') {
    next = script.program.body
      .map((statement) =>
        statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement,
      )
      .flatMap((statement) =>
        statement?.type === 'VariableDeclaration' ? statement.declarations : [],
      )
      .find(({ id }) => nameOf(id) === node.name)?.init;
  }
  return next ? literalBehind(next, script, [...followed, node]) : undefined;
}

function addToLiteral(literal: ObjectExpression, snippet: string, { source }: Script): Replacement {
  const last = literal.properties.at(-1);
  const inside = source.text.slice(literal.start + 1, literal.end - 1);
  if (!last || !inside.includes('\n')) {
    const kept = inside.trim().replace(/,$/, '');
    const before = kept === '' ? [] : [last ? `${kept},` : kept];
    return { start: literal.start, end: literal.end, text: hashOf(...before, snippet) };
  }
  const margin = /^\s*/.exec(source.lineAt(source.placeOf(last).line))![0];
  return {
    start: last.end,
    end: last.end,
    text: `,\n\n${snippet.replace(/,$/, '').replace(/^/gm, margin)}`,
  };
}

/** @param canWrap Whether the default export is known to be a hash, so that it can be spread. */
export function insertIntoHash(
  script: Script,
  snippet: string,
  canWrap: boolean,
): Replacement | undefined {
  const { text } = script.source;
  for (const node of script.program.body) {
    const { start, end } = node;
    if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const literal = literalBehind(declaration, script);
      if (literal) return addToLiteral(literal, snippet, script);
      const last =
        declaration.type === 'CallExpression' &&
        nameOf(declaration.callee) === 'composeSteps' &&
        declaration.arguments.at(-1);
      if (last) return { start: last.end, end: last.end, text: `, ${hashOf(snippet)}` };
      const spread = `...${text.slice(declaration.start, declaration.end)},`;
      return canWrap
        ? { start, end, text: `export default ${hashOf(spread, snippet)};` }
        : undefined;
    }
    const [only, another] = node.type === 'ExportNamedDeclaration' ? node.specifiers : [];
    if (
      canWrap &&
      only &&
      !another &&
      nameOf(only.exported) === 'default' &&
      'source' in node &&
      node.source
    ) {
      const name =
        nameOf(only.local) === 'default' ? 'steps' : `{ ${nameOf(only.local)} as steps }`;
      return {
        start,
        end,
        text: `import ${name} from ${node.source.raw};\n\nexport default ${hashOf('...steps,', snippet)};`,
      };
    }
  }
  return undefined;
}

/** Chains it to what the default export, a factory, returns. */
export function insertIntoChain(script: Script, snippet: string): Replacement | undefined {
  const factory = script.program.body.find(
    (node) => node.type === 'ExportDefaultDeclaration',
  )?.declaration;
  const body = factory && 'params' in factory ? factory.body : undefined;
  const ending = body?.type === 'BlockStatement' ? body.body.at(-1) : body;
  const returned = ending?.type === 'ReturnStatement' ? ending.argument : ending;
  const library = returned?.type === 'ArrayExpression' ? returned.elements[0] : returned;
  if (library?.type !== 'CallExpression' && library?.type !== 'Identifier') return undefined;
  return { start: library.end, end: library.end, text: `\n${indent(snippet, 4)}` };
}
