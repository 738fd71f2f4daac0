// Small edits that leave the rest of a user's script as it is.
import type { Node } from '@babel/types';
import { Script } from '../syntax/script.ts';

export function tryParse(code: string): Script | undefined {
  try {
    return new Script(code);
  } catch {
    return undefined;
  }
}

export function splice(code: string, start: number, end: number, text: string): string {
  return code.slice(0, start) + text + code.slice(end);
}

export function lineEndOf(code: string): string {
  return code.includes('\r\n') ? '\r\n' : '\n';
}

export function usesName(script: Script, name: string): boolean {
  return script.all('Identifier').some((identifier) => identifier.name === name);
}

/** Adds a line below the imports. Positions above it stay valid, so edit what is below first. */
export function addImport(code: string, script: Script, line: string): string {
  const last = script.all('ImportDeclaration').at(-1);
  if (!last) return line + lineEndOf(code) + code;
  const at = last.end! + (/^[ \t]*\/\/.*/.exec(code.slice(last.end!))?.[0].length ?? 0);
  return splice(code, at, at, lineEndOf(code) + line);
}

/** What parts an item from its neighbour: a comma, and a new line if it has a line of its own. */
function separatorAt(code: string, item: Node): string {
  const before = code.slice(code.lastIndexOf('\n', item.start!) + 1, item.start!);
  return before.trim() === '' ? `,${lineEndOf(code)}${before}` : ', ';
}

export function insertBefore(code: string, item: Node, text: string): string {
  return splice(code, item.start!, item.start!, text + separatorAt(code, item));
}

export function insertAfter(code: string, item: Node, text: string): string {
  return splice(code, item.end!, item.end!, separatorAt(code, item) + text);
}
