// A page's links are paths in the repository. This turns them into addresses that work on the site.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pages, ROOT, sitePathOf } from './pages.js';

/** A file that is no page, such as the licence, is on GitHub. Without a repository it has no address. */
function addressOf(href, from, repository) {
  const [, path, hash] = /^([^#]*)(.*)$/.exec(href);
  const file = relative(ROOT, join(dirname(from), decodeURI(path)));
  const page = [file, join(file, 'README.md')].find((one) => pages.includes(one));
  if (page) return `/${sitePathOf(page)}${hash}`;
  if (!existsSync(join(ROOT, file)))
    throw new Error(`${relative(ROOT, from)} has a dead link: ${href}`);
  return repository && `${repository}/blob/HEAD/${file}${hash}`;
}

export function repositoryLinks(md, repository) {
  md.core.ruler.push('repository-links', ({ tokens, env }) => {
    const inline = tokens.flatMap(({ children }) => children ?? []);
    for (const [at, token] of inline.entries()) {
      if (token.type !== 'link_open' || /^(?:#|\w+:)/.test(token.attrGet('href'))) continue;
      const address = addressOf(token.attrGet('href'), env.realPath ?? env.path, repository);
      if (address) {
        token.attrSet('href', address);
      } else {
        const close = inline.slice(at).find(({ type }) => type === 'link_close');
        for (const tag of [token, close]) Object.assign(tag, { type: 'text', content: '' });
      }
    }
  });
}
