import { basename, join } from 'node:path';
import { bundle } from './bundle.ts';
import { librariesIn } from './library-paths.ts';

// A trace holds the viewer, and is passed on without our package.
const BANNER = `/*! Holds rrweb-snapshot, PostCSS, picocolors and nanoid, under the MIT and ISC licences. Their notices are in dist/libraries/NOTICES.txt of @ember-yadda/cli. */`;

/** Writes `libraries/page/NAME.js` for each folder. */
export async function writePageScripts(root: string, folders: string[]): Promise<string[]> {
  const bundles = folders.map((folder) =>
    bundle({
      input: join(folder, 'index.js'),
      cwd: root,
      platform: 'browser',
      output: {
        file: join(librariesIn(root), 'page', `${basename(folder)}.js`),
        format: 'iife',
        minify: true,
        postBanner: BANNER,
      },
    }),
  );
  return (await Promise.all(bundles)).flat();
}
