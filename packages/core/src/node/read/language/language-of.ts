import { Refusal } from '../read-error.ts';
import { findLanguage, suggestLanguage } from './find-language.ts';

const DECLARATION = /^#\s*language\s*:\s*(\S+)$/i;

/** The code of the language that a file declares above its first header, or else of `fallback`. */
export function languageOf(lines: readonly string[], fallback: string): string {
  for (const [index, line] of lines.entries()) {
    const text = line.trim();
    if (text !== '' && !/^[#@]/.test(text)) break;
    const name = DECLARATION.exec(text)?.[1];
    if (name) return codeFor(name, index + 1, line.lastIndexOf(name) + 1);
  }
  return codeFor(fallback, 1, 1);
}

function codeFor(name: string, line: number, column: number): string {
  const code = findLanguage(name);
  if (code) return code;
  throw new Refusal({ line, column }, `The language "${name}" is unknown.`, suggestLanguage(name));
}
