// VitePress checks neither a link's anchor nor the sidebar, so this reads the finished pages.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SITE = 'https://site.invalid';

export function failOnDeadLinks({ outDir, site: { base } }) {
  const htmlByPath = new Map(
    globSync('**/*.html', { cwd: outDir }).map((file) => [
      base + file,
      readFileSync(join(outDir, file), 'utf8'),
    ]),
  );

  function isDead(href, from) {
    const { origin, pathname, hash } = new URL(href, SITE + from);
    if (origin !== SITE) return false;
    const html = htmlByPath.get(pathname.replace(/\/$/, '/index.html'));
    return !html || (hash !== '' && !html.includes(` id="${decodeURIComponent(hash.slice(1))}"`));
  }

  const dead = [...htmlByPath].flatMap(([path, html]) =>
    [...html.matchAll(/<a [^>]*?href="([^"]*)"/g)]
      .filter(([, href]) => isDead(href, path))
      .map(([, href]) => `  ${href} in ${path}`),
  );
  if (dead.length > 0) throw new Error(`The site has dead links:\n${dead.join('\n')}`);
}
