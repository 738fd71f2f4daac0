import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { AppFacts } from '../../../src/node/install/app-facts.ts';
import { defaultBlueprint } from '../../../src/node/install/blueprints.ts';
import { missingPackages } from '../../../src/node/install/companions.ts';
import { appWith, install, optionsFor } from '../../support/install.js';
import { tempApp } from '../../support/temp-app.js';

const optionsOf = (app) => JSON.parse(app.read('package.json'))['ember-yadda'];
const NOTHING = { packages: [], written: [], instructions: '' };

test('a plain app gets the steps, the CLI, its files and strict mode, once', async () => {
  const app = appWith(['ember-qunit']);
  assert.deepEqual((await install(app)).packages, ['@ember-yadda/steps', '@ember-yadda/cli']);
  assert.deepEqual(app.list(), [
    'package.json',
    'tests/acceptance/home.feature',
    ...['annotations', 'dictionary', 'labels', 'steps'].map((name) => `tests/yadda/${name}.js`),
  ]);
  assert.deepEqual(optionsOf(app), {
    strict: true,
    realistic: true,
    fastForward: true,
    doubtful: 'fail',
  });
  assert.deepEqual(await install(app), NOTHING);
});

test('what the user has deleted does not come back', async () => {
  const app = appWith([]);
  await install(app);
  app.remove('tests/acceptance/home.feature');
  app.remove('tests/yadda/labels.js');
  app.write('package.json', { ...JSON.parse(app.read('package.json')), 'ember-yadda': {} });
  assert.deepEqual(await install(app), NOTHING);
});

test("the user's files and options are kept, also in the other language", async () => {
  const app = tempApp({
    'package.json': { devDependencies: {}, 'ember-yadda': { strict: false, language: 'de' } },
    'tests/test-helper.ts': '',
    'tests/yadda/labels.js': 'mine',
    'tests/yadda/annotations.ts': 'mine',
  });
  assert.deepEqual((await install(app)).written, [
    'tests/yadda/steps.ts',
    'tests/yadda/dictionary.ts',
    'types/ember-yadda.d.ts',
    'package.json',
    'tests/acceptance/home.feature',
  ]);
  assert.match(app.read('tests/acceptance/home.feature'), /^# language: en\n/);
});

test('a dry run writes nothing', async () => {
  const app = appWith([]);
  await defaultBlueprint.afterInstall(optionsFor(app, { dryRun: true }));
  assert.deepEqual(app.list(), ['package.json']);
});

test("new files follow the app's Prettier", async () => {
  const app = appWith([], { '.prettierrc': { useTabs: true, semi: false } });
  symlinkSync(
    new URL('../../../../../node_modules', import.meta.url),
    join(app.root, 'node_modules'),
  );
  await install(app);
  assert.equal(
    app.read('tests/yadda/steps.js'),
    'import steps from "@ember-yadda/steps"\n\nexport default {\n\t...steps,\n}\n',
  );
});

test('a legacy suite gets no strict mode, sample or set-up, and is told what to remove', async () => {
  const app = appWith(['ember-cli-yadda', 'ember-cli-mirage'], {
    'tests/helpers/yadda-annotations.js': '',
    'tests/acceptance/old.spec': 'Scenario: S\nGiven x\n',
  });
  const { written, instructions } = await install(app);
  assert.deepEqual(
    written,
    ['steps', 'dictionary', 'labels'].map((name) => `tests/yadda/${name}.js`),
  );
  assert.match(instructions, /^Uninstall ember-cli-yadda:/);
});

test('Mocha is the framework where there is no ember-qunit', async () => {
  const [mocha, both] = [appWith(['mocha']), appWith(['mocha', 'ember-qunit'])];
  await install(mocha);
  await install(both);
  assert.deepEqual([optionsOf(mocha).framework, optionsOf(both).framework], ['mocha', undefined]);
});

test("an addon that came later gets its steps, ahead of the app's own", async () => {
  const app = appWith(
    ['@ember-yadda/steps', '@ember-yadda/cli', 'ember-power-select', 'ember-power-calendar'],
    { 'tests/yadda/steps.js': "import mine from './mine'; // ours\nexport default { ...mine };\n" },
  );
  assert.deepEqual((await install(app)).packages, ['@ember-yadda/steps-power-select']);
  assert.equal(
    app.read('tests/yadda/steps.js'),
    `import mine from './mine'; // ours
import powerSelectSteps from '@ember-yadda/steps-power-select';
import datePickerSteps from '@ember-yadda/steps-power-select/power-calendar';
export default { ...datePickerSteps, ...powerSelectSteps, ...mine };
`,
  );
});

test("ember-cli-mirage is started for every feature, unless the app's helpers do that", async () => {
  const [plain, wrapped] = ['// setupMirage(hooks);', 'setupMirage(hooks);'].map((code) =>
    appWith(['ember-cli-mirage'], { 'tests/helpers/index.js': code }),
  );
  await install(plain);
  await install(wrapped);
  assert.match(plain.read('tests/yadda/steps.js'), /\.\.\.mirageSteps/);
  assert.match(plain.read('tests/yadda/annotations.js'), /'\*'\(hooks\) {\s+setupMirage\(hooks\)/);
  assert.doesNotMatch(wrapped.read('tests/yadda/annotations.js'), /Mirage/);
});

test("ember-mirage is started through the app's own setupMirage", async () => {
  const app = appWith(['ember-mirage'], {
    'tests/test-support/mirage.js': 'export function setupMirage(hooks, options) {}',
  });
  assert.equal((await install(app)).instructions, '');
  assert.match(app.read('tests/yadda/annotations.js'), /from '\.\.\/test-support\/mirage';/);
});

test('with no telling how the server starts, the edit is printed', async () => {
  const { instructions } = await install(appWith(['ember-mirage']));
  assert.match(instructions, /tests\/yadda\/annotations\.js[^]*setupMirage\(hooks, { createServer/);
});

for (const [core, steps] of [
  ['file:../core/ember-yadda-core-0.1.0.tgz', 'file:../core/ember-yadda-steps-0.1.0.tgz'],
  ['git+file:///r#path:packages/core', 'git+file:///r#path:packages/steps'],
  ['git+file:///r#path:/packages/core&v1', 'git+file:///r#path:/packages/steps&v1'],
  ['link:../r/packages/core', 'link:../r/packages/steps'],
  ['workspace:*', 'workspace:*'],
  ['catalog:', /^\^\d+\.\d+\.\d+/],
]) {
  test(`the other packages come from where core did: ${core}`, () => {
    const { root } = tempApp({
      'package.json': { devDependencies: { '@ember-yadda/core': core } },
    });
    const [{ target }] = missingPackages(new AppFacts(root));
    assert[steps instanceof RegExp ? 'match' : 'equal'](target, steps);
  });
}

test('an app that has features is not made realistic', async () => {
  const app = appWith(['ember-qunit']);
  app.write('tests/acceptance/old.feature', 'Feature: Old');
  await install(app);
  assert.deepEqual(optionsOf(app), { strict: true });
});

test("MSW gets the app's worker and collections", async () => {
  const app = appWith(['msw', '@embroider/vite'], {
    'mocks/browser.js': 'export const worker = setupWorker();',
    'mocks/db.js': "import { Collection } from '@msw/data';\nexport const db = {};",
    'public/mockServiceWorker.js': '',
  });
  const { packages, instructions } = await install(app);
  assert.ok(packages.includes('@ember-yadda/steps-msw'));
  assert.doesNotMatch(instructions, /MSW/);
  assert.match(app.read('tests/yadda/steps.js'), /\.\.\.mswSteps/);
  assert.match(
    app.read('tests/yadda/annotations.js'),
    /{ worker } from '\.\.\/\.\.\/mocks\/browser';[^]*setupMSW\(hooks, { db, worker }\)/,
  );
});

test("a helper of the app's that puts the worker on the context is left to do so", async () => {
  const app = appWith(['msw'], {
    'tests/helpers/index.js': 'setupMSW(hooks);',
    'tests/helpers/msw.js': 'hooks.beforeEach(function () { this.worker = worker; });',
  });
  await install(app);
  assert.match(app.read('tests/yadda/annotations.js'), /setupMSW\(hooks\);/);
});

test('what cannot be wired is said, also when the library comes later', async () => {
  const app = appWith(['ember-a11y-testing']);
  assert.match((await install(app)).instructions, /add axe-core/);
  const manifest = JSON.parse(app.read('package.json'));
  app.write('package.json', { ...manifest, dependencies: { msw: '*' } });
  assert.match((await install(app)).instructions, /need the app's worker[^]*npx msw init public/);
  const both = await install(appWith(['msw', 'ember-cli-mirage']));
  assert.match(both.instructions, /the same phrases/);
  assert.ok(!both.packages.includes('@ember-yadda/steps-msw'));
});

for (const extension of ['js', 'ts'])
  test(`a mock that comes later is wired, unless annotations.${extension} has been edited`, async () => {
    for (const edit of ['', '// Mine\n']) {
      const app = appWith([], extension === 'ts' ? { 'tests/test-helper.ts': '' } : {});
      await install(app);
      const path = `tests/yadda/annotations.${extension}`;
      const starter = edit + app.read(path).replaceAll("'@", '"@').replace("core'", 'core"');
      app.write(path, starter);
      app.write('tests/worker.js', 'export const worker = setupWorker();');
      app.write('package.json', {
        ...JSON.parse(app.read('package.json')),
        dependencies: { msw: '*' },
      });
      const { instructions } = await install(app);
      const [only, ...others] = app.list().filter((one) => one.includes('annotations'));
      assert.deepEqual(others, []);
      assert.equal(/need the app's worker/.test(instructions), Boolean(edit));
      if (edit) assert.equal(app.read(only), starter);
      else assert.match(app.read(only), /setupMSW\(hooks, { worker }\)/);
    }
  });

test('the steps for ember-simple-auth and axe-core are composed only beside them', async () => {
  const [plain, both] = [appWith([]), appWith(['ember-simple-auth', 'axe-core'])];
  for (const app of [plain, both]) await install(app);
  assert.doesNotMatch(plain.read('tests/yadda/steps.js'), /auth|axe/i);
  assert.match(both.read('tests/yadda/steps.js'), /\.\.\.axeSteps,\s+\.\.\.simpleAuthSteps/);
});

for (const [path, code, expected] of [
  [
    'mirage/servers/default.js',
    'export async function makeServer(config) {',
    /{ makeServer } from '\.\.\/\.\.\/mirage\/servers\/default';[^]*\(\) => makeServer\({ environment: 'test' }\)/,
  ],
  [
    'app/mirage/server.js',
    'export default function (environment) {',
    /import makeServer from 'app\/mirage\/server';[^]*makeServer\('test'\)/,
  ],
  [
    'mirage/config.ts',
    'export const routes = (server) => {};\nexport const start = ({ environment }) => {',
    /\(\) => start\({ environment: 'test' }\)/,
  ],
]) {
  test(`ember-mirage is started through ${path}`, async () => {
    const app = appWith(['ember-mirage', '@embroider/vite'], {
      [path]: `import { createServer } from 'miragejs';\n${code}\nreturn createServer(); }`,
    });
    assert.doesNotMatch((await install(app)).instructions, /Mirage/);
    assert.match(app.read('tests/yadda/annotations.js'), expected);
  });
}

test('an opinionated suite keeps its singulars, also once that addon is uninstalled', async () => {
  const imports = {
    'tests/acceptance/steps/steps.js': "import 'ember-cli-yadda-opinionated/test-support';",
  };
  const apps = [appWith(['ember-cli-yadda-opinionated']), appWith([], imports), appWith([])];
  for (const app of apps) await install(app);
  assert.deepEqual(
    apps.map((app) => JSON.parse(app.read('package.json'))['ember-yadda'].plurals),
    ['singular', 'singular', undefined],
  );
  assert.match(
    (await install(apps[1])).instructions,
    /imports .* in tests\/acceptance\/steps\/steps\.js\./,
  );
  assert.doesNotMatch((await install(apps[0])).instructions, /imports/);
});
