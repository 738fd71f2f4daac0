// The manual as a site. Its pages are the repository's Markdown files, just as GitHub shows them.
import { defineConfig } from 'vitepress';
import { failOnDeadLinks } from './dead-links.js';
import { likeGitHub, likeGitHubOptions } from './like-github.js';
import { repositoryLinks } from './links.js';
import { notPages, ROOT, sitePathOf } from './pages.js';
import { search, stepHeadings } from './search.js';
import { sidebar } from './sidebar.js';

// GitHub sets the first in every workflow, and docs.yml gets the second from GitHub Pages.
const { GITHUB_REPOSITORY, SITE_BASE = '' } = process.env;
const repository = GITHUB_REPOSITORY && `https://github.com/${GITHUB_REPOSITORY}`;

export default defineConfig({
  title: '@ember-yadda',
  description: 'Cucumber-style tests for Ember',
  base: SITE_BASE.replace(/\/?$/, '/'),
  srcDir: ROOT,
  srcExclude: notPages,
  rewrites: sitePathOf,
  cacheDir: `${ROOT}/node_modules/.cache/vitepress`,
  // Without an icon, browsers ask the host's root for one.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    ...likeGitHubOptions,
    config: (md) => md.use(likeGitHub).use(repositoryLinks, repository).use(stepHeadings),
  },
  buildEnd: failOnDeadLinks,
  vite: {
    // The search index is one large file, which loads only when somebody searches.
    build: { chunkSizeWarningLimit: 1000 },
    // Otherwise the dev server follows the HTML files of the workspace's Ember apps.
    optimizeDeps: { entries: [] },
  },
  themeConfig: {
    nav: [
      { text: 'Tutorial', link: '/tutorial' },
      { text: 'Common steps', link: '/guides/common-steps' },
      { text: 'All steps', link: '/reference/step-reference' },
    ],
    sidebar,
    search,
    outline: [2, 3],
    socialLinks: repository ? [{ icon: 'github', link: repository }] : [],
  },
});
