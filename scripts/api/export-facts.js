// An entry's exports as facts, one to a line, so that an addition changes no line that was there.
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(?:export )?(?:declare )?|;$/g, '')
    .replace(/\s+/g, ' ');

function ofFunction(name, { typeParameters = [], parameters, type }) {
  const generics = typeParameters.length > 0 ? `<${typeParameters.map(print).join(', ')}>` : '';
  const required = parameters.filter(({ questionToken }) => !questionToken);
  const optional = parameters.flatMap((parameter, at) => {
    if (!parameter.questionToken) return [];
    const parts = ts.isTypeLiteralNode(parameter.type) ? parameter.type.members : [parameter];
    return parts.map((part) => `${name}, argument ${at + 1}: ${print(part)}`);
  });
  return [`${name}${generics}(${required.map(print).join(', ')}): ${print(type)}`, ...optional];
}

function ofDeclaration(name, node) {
  if (ts.isFunctionDeclaration(node)) return ofFunction(name, node);
  if (ts.isInterfaceDeclaration(node))
    return node.members.map((member) => `${name}.${print(member)}`);
  if (ts.isVariableDeclaration(node) && ts.isTypeLiteralNode(node.type))
    return node.type.members.map(
      (member) => `${name}.${print(member.name)}: ${print(member.type)}`,
    );
  return [`${name}${ts.isTypeAliasDeclaration(node) ? ' =' : ':'} ${print(node.type)}`];
}

/**
 * @param files The entries' declaration files.
 * @returns For a file, its facts. `hashes` has the values of those exports that are step hashes.
 */
export function exportFacts(files) {
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  return (file, hashes = {}) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
      .flatMap((symbol) => {
        const { name, flags } = symbol;
        // A key is API too: an app replaces a step, or makes an alias of it, by its key.
        if (typeof hashes[name] === 'object')
          return Object.keys(hashes[name]).map((key) => `${name}: ${key.replaceAll('\n', '\\n')}`);
        const target = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        return target.declarations.flatMap((node) => ofDeclaration(name, node));
      });
}
