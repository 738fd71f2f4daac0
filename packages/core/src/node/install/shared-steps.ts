// Composes hashes into tests/yadda/steps.js, and takes them out again.
import type { Node } from '@babel/types';
import { isNamed, type Script } from '../syntax/script.ts';
import type { AppFacts } from './app-facts.ts';
import type { Change } from './change.ts';
import { resolveImport, stringsFrom, withImports } from './imported-scripts.ts';
import { addImport, insertAfter, insertBefore, splice, tryParse, usesName } from './source-edit.ts';

export const SHARED_STEPS = 'tests/yadda/steps';

export interface Hash {
  name: string;
  specifier: string;
}

const importOf = ({ name, specifier }: Hash): string => `import ${name} from '${specifier}';`;

/** The parts of the default export, and what turns a hash's name into another such part. */
function composition(script: Script): { parts: Node[]; prefix: string } | undefined {
  const [exported] = script.all('ExportDefaultDeclaration');
  const value = exported && script.resolve(exported.declaration);
  if (value?.type === 'ObjectExpression') return { parts: value.properties, prefix: '...' };
  if (value?.type !== 'CallExpression' || !isNamed(value.callee, 'composeSteps')) return undefined;
  return { parts: value.arguments, prefix: '' };
}

function withHash(code: string, hash: Hash): string | undefined {
  const script = tryParse(code);
  if (!script) return undefined;
  const { parts = [], prefix = '' } = composition(script) ?? {};
  if (!parts[0] || usesName(script, hash.name)) return undefined;
  // A later hash replaces an earlier one's steps, so a package goes ahead of the app's own.
  // The first argument of composeSteps may be a library's factory, which has to stay there.
  const isOwn = hash.specifier.startsWith('.');
  if (!isOwn && !prefix) return undefined;
  const edited = isOwn
    ? insertAfter(code, parts.at(-1)!, prefix + hash.name)
    : insertBefore(code, parts[0], prefix + hash.name);
  return addImport(edited, script, importOf(hash));
}

/** Whether the shared steps import the hash, themselves or through another script. */
export function isComposed(app: AppFacts, { specifier }: Pick<Hash, 'specifier'>): boolean {
  const path = app.script(SHARED_STEPS);
  if (!path) return false;
  const own = specifier.startsWith('.') && resolveImport(app, path, specifier);
  return own
    ? withImports(app, [path]).includes(own)
    : stringsFrom(app, [path]).includes(specifier);
}

export function composeHashes(app: AppFacts, hashes: Hash[]): Change[] {
  const path = app.script(SHARED_STEPS);
  if (!path) {
    const spreads = hashes.map(({ name }) => `  ...${name},\n`).join('');
    const contents = `${hashes.map(importOf).join('\n')}\n\nexport default {\n${spreads}};\n`;
    return [{ path: `${SHARED_STEPS}.${app.extension}`, contents }];
  }

  const changes: Change[] = [];
  const original = app.read(path);
  let contents = original;
  for (const hash of hashes.filter((one) => !isComposed(app, one))) {
    const edited = withHash(contents, hash);
    contents = edited ?? contents;
    if (edited) continue;
    const instruction = `Add these steps to ${path}:\n  ${importOf(hash)}\n  export default { ...${hash.name}, /* the others */ };`;
    changes.push({ instruction });
  }
  return contents === original ? changes : [{ path, contents }, ...changes];
}

export function removeHash(app: AppFacts, { specifier }: Hash): Change[] {
  const path = app.script(SHARED_STEPS);
  const code = path ? app.read(path) : '';
  const script = tryParse(code);
  const imported = script
    ?.all('ImportDeclaration')
    .find(({ source }) => source.value === specifier);
  if (!path || !script || !imported) return [];

  const name = imported.specifiers[0]?.local.name ?? '';
  const parts = composition(script)?.parts ?? [];
  const at = parts.findIndex((part) =>
    isNamed(part.type === 'SpreadElement' ? part.argument : part, name),
  );
  const [previous, part] = [parts[at - 1], parts[at]];
  if (!previous || !part || !/^,\s*$/.test(code.slice(previous.end!, part.start!))) {
    return [{ instruction: `Remove the import of '${specifier}', and its use, from ${path}.` }];
  }
  const withoutPart = splice(code, previous.end!, part.end!, '');
  const lineEnd = /^\r?\n/.exec(code.slice(imported.end!))?.[0] ?? '';
  return [
    { path, contents: splice(withoutPart, imported.start!, imported.end! + lineEnd.length, '') },
  ];
}
