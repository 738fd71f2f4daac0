// A copy of the test app with tests of the caller's choosing, for runs that are meant to fail.
import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { appFolder } from './app-folder.mjs';

const testApp = fileURLToPath(new URL('../../test-app', import.meta.url));
const MOCHA = fileURLToPath(new URL('../node_modules/mocha', import.meta.url));
// `TESTEM` holds JSON to lay over the test app's config.
const TESTEM = `if (typeof module !== 'undefined') module.exports = {
  ...require(${JSON.stringify(join(testApp, 'testem.cjs'))}),
  ...JSON.parse(process.env.TESTEM ?? '{}'),
};`;
const WHOLE_BROWSER = `if (typeof module !== 'undefined') {
  const { Chromium } = module.exports.browser_args;
  Chromium.ci = Chromium.ci.filter((flag) => !flag.startsWith('--disable-features'));
}`;
const LEFT_OUT = ['dist', 'node_modules', 'testem.cjs', 'tests', 'tmp'];
const TEST_SCAFFOLD = ['tests/index.html', 'tests/test-helper.ts', 'tests/helpers/index.ts'];
// Babel has nothing to do in these, yet they take a third of a build. The test app, the released
// apps and the smoke apps do give them to it.
const PLAIN_JAVASCRIPT =
  /\/(?:ember-source\/dist|packages\/[\w-]+\/dist|node_modules\/(?:axe-core|msw|sinon|zod))\//;

function copyTestApp(root, options) {
  const kept = fs.readdirSync(testApp).filter((entry) => !LEFT_OUT.includes(entry));
  for (const path of [...kept, ...TEST_SCAFFOLD]) {
    fs.cpSync(join(testApp, path), join(root, path), { recursive: true });
  }
  const manifest = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'));
  fs.writeFileSync(
    join(root, 'package.json'),
    JSON.stringify({ ...manifest, 'ember-yadda': options }),
  );
}

// Link by link, since builds keep their caches in node_modules.
function linkDependencies(root) {
  fs.mkdirSync(join(root, 'node_modules'));
  for (const name of fs.readdirSync(join(testApp, 'node_modules'))) {
    if (name.startsWith('.') && name !== '.bin') continue;
    fs.symlinkSync(join(testApp, 'node_modules', name), join(root, 'node_modules', name));
  }
  fs.symlinkSync(MOCHA, join(root, 'node_modules', 'mocha'));
}

/**
 * @param name The folder under the workspace's `tmp`.
 * @param source The app to copy, with its tests, in place of the test app.
 * @param options Ours, for a copy of the test app. It has none otherwise.
 * @param fixture A folder, as a URL, to copy over the app.
 * @param files Contents by path, written last.
 * @param timed For a benchmark: Babel and Chromium do all that they do for a user.
 */
export function scratchApp(name, { source, options, fixture, files = {}, timed } = {}) {
  const root = join(testApp, '..', 'tmp', name);
  fs.rmSync(root, { recursive: true, force: true });
  if (source) fs.cpSync(source, root, { recursive: true });
  else copyTestApp(root, options);
  linkDependencies(root);
  if (fixture) fs.cpSync(fixture, root, { recursive: true });

  const app = {
    ...appFolder(root, [join(testApp, 'node_modules', '.bin')]),

    async build(mode = 'development', env = {}) {
      const { status, output } = await app.run('vite', ['build', '--mode', mode], env);
      if (status !== 0) throw new Error(`The build failed:\n${output}`);
    },

    /** Runs the built tests. @param config Laid over the test app's testem config. */
    testem: (query = '', config = {}) =>
      app.run('testem', ['ci', '--port', '0', '--test_page', `tests/index.html?${query}`], {
        TESTEM: JSON.stringify(config),
      }),
  };

  app.write('testem.cjs', TESTEM + (timed ? WHOLE_BROWSER : ''));
  if (!source && !timed)
    app.edit('babel.config.mjs', (code) => code.replace('ignore: [', `$&${PLAIN_JAVASCRIPT},`));
  for (const [path, contents] of Object.entries(files)) app.write(path, contents);
  return app;
}

/** The test app with all of its own tests. */
export function testAppCopy(name, options = { realistic: true }) {
  const app = scratchApp(name, { options });
  fs.cpSync(join(testApp, 'tests'), join(app.root, 'tests'), { recursive: true });
  return app;
}
