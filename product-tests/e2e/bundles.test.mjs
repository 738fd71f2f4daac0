import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchApp } from '../support/scratch-app.mjs';

const LISTING_CONFIG = `
import config from './app.vite.config.mjs';
const listModules = {
  name: 'list-modules',
  generateBundle(options, bundle) {
    const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    this.emitFile({ type: 'asset', fileName: 'modules.json', source: JSON.stringify(ids) });
  },
};
export default { ...config, plugins: [...config.plugins, listModules] };
`;

const app = scratchApp('bundles', {
  files: {
    'tests/yadda/steps.js': "export { default } from '@ember-yadda/steps';",
    'tests/acceptance/home.feature': 'Feature: Home\nScenario: S\nWhen I visit URL "/"\n',
  },
});
app.write('app.vite.config.mjs', app.read('vite.config.mjs'));
app.write('vite.config.mjs', LISTING_CONFIG);

const OURS = /packages\/(?:core|steps[\w-]*)\/|\/yadda\/|\.feature$/;

async function bundledModules(mode) {
  await app.build(mode);
  return JSON.parse(app.read('dist/modules.json'));
}

test('a test build holds our runtime, but no parser, no Node built-in and no library of other steps', async () => {
  const modules = await bundledModules('development');
  assert.ok(modules.some((id) => OURS.test(id)));
  const unwanted =
    /@cucumber\/(?:gherkin|messages)|yadda\/lib\/parsers|core\/dist\/node\/|browser-external|^node:|node_modules\/(?:axe-core|msw|@msw)\/|simple-auth\/dist\/test-support/;
  assert.deepEqual(
    modules.filter((id) => unwanted.test(id)),
    [],
  );
});

test('a production build holds none of our code', async () => {
  const modules = await bundledModules('production');
  assert.ok(modules.some((id) => id.endsWith('app/router.ts')));
  assert.deepEqual(
    modules.filter((id) => OURS.test(id)),
    [],
  );
  const files = readdirSync(join(app.root, 'dist'), { recursive: true }).filter((path) =>
    /\.(?:js|html)$/.test(path),
  );
  assert.deepEqual(
    files.filter((path) => /ember-yadda/.test(app.read(join('dist', path)))),
    [],
  );
});
