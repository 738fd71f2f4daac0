// Which files are pages, and where each is on the site.
import { globSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The manual, and the files outside it that it links to. */
export const pages = globSync(['*.md', 'docs/**/*.md', 'packages/*/README.md'], { cwd: ROOT });

/** VitePress takes every Markdown file that is not ruled out. */
export const notPages = [
  ...readdirSync(ROOT, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !['docs', 'packages'].includes(entry.name))
    .map(({ name }) => `${name}/**`),
  'packages/*/*/**',
  'packages/*/!(README).md',
];

/** `guides/ci.md` for `docs/guides/ci.md`. The README is the home page. */
export const sitePathOf = (page) =>
  page.replace(/^docs\//, '').replace(/(?<=^|\/)README\.md$/, 'index.md');
