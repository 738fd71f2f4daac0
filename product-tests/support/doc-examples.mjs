import { readFileSync } from 'node:fs';

/** The code blocks of a page whose first line is a comment with a path under `tests/`, by path. */
export function filesIn(page) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8');
  const blocks = text.matchAll(/^```\w+\n((?:\/\/|#) (tests\/\S+)\n[^]*?)^```$/gm);
  return Object.fromEntries([...blocks].map(([, contents, path]) => [path, contents]));
}
