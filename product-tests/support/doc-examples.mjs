import { readFileSync } from 'node:fs';

export const readPage = (page) => readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8');

/**
 * The code blocks of a page whose first line is a comment with a path, by path.
 * @param folder What the path must begin with.
 */
export function filesIn(page, folder = 'tests/') {
  const blocks = [...readPage(page).matchAll(/^```\w+\n((?:\/\/|#) (\S+)\n[^]*?)^```$/gm)];
  return Object.fromEntries(
    blocks.flatMap(([, contents, path]) => (path.startsWith(folder) ? [[path, contents]] : [])),
  );
}
