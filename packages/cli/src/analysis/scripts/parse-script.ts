import { createRequire } from 'node:module';
import type * as contentTag from 'content-tag';
import { parseSync, type Comment, type Program } from 'oxc-parser';
import type { Place, SourceText } from '../place.ts';

export const SCRIPT_FILE = /\.(?:[cmg]?[jt]s)$/;

export interface Script {
  source: SourceText;
  program: Program;
  comments: Comment[];
  /** Why it cannot be parsed. */
  problem?: { place: Place; message: string };
}

let preprocessor: contentTag.Preprocessor | undefined;

/** Blanks each `<template>`, leaving everything else at its offset. */
function withoutTemplates(text: string): string {
  // Loaded late, since it compiles WebAssembly and most steps files have no template.
  preprocessor ??= new (
    createRequire(import.meta.url)('content-tag') as typeof contentTag
  ).Preprocessor();
  return preprocessor.parse(text).reduce((blanked, { type, range }) => {
    const { startUtf16Codepoint: start, endUtf16Codepoint: end } = range;
    const filler = (type === 'expression' ? '$template' : ';').padEnd(end - start - 1);
    return `${blanked.slice(0, start)}${filler}\n${blanked.slice(end)}`;
  }, text);
}

export function parseScript(source: SourceText): Script {
  const { file, text } = source;
  let code = text;
  try {
    if (/\.g[jt]s$/.test(file) && text.includes('<template')) code = withoutTemplates(text);
  } catch {
    // The parser stumbles over the same file, and says where.
  }
  const { program, comments, errors } = parseSync(file, code, {
    lang: file.endsWith('ts') ? 'ts' : 'js',
    sourceType: 'module',
    preserveParens: false,
  });
  const [error] = errors;
  const problem = error && {
    place: source.placeOf(error.labels[0] ?? { start: 0, end: 0 }),
    message: error.message,
  };
  return { source, program, comments, problem };
}
