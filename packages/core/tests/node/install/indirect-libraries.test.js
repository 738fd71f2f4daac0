import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { AppFacts } from '../../../src/node/install/app-facts.ts';
import { missingPackages } from '../../../src/node/install/companions.ts';
import { appWithInstalled, install } from '../../support/install.js';

const NOTHING = { packages: [], written: [], instructions: '' };
const needing = (...names) => Object.fromEntries(names.map((name) => [name, '*']));
const addon = (more) => ({ keywords: ['ember-addon'], ...more });
const INITIALIZER = './initializers/ember-simple-auth.js';
const LIBRARIES = {
  'axe-core': { version: '4.10.2' },
  'ember-cli-mirage': addon({ version: '2.4.0', dependencies: needing('miragejs') }),
  'ember-power-calendar': addon({ version: '1.8.1' }),
  'ember-power-select': addon({ version: '8.7.0' }),
  'ember-simple-auth': addon({
    version: '8.0.0',
    'ember-addon': { version: 2, 'app-js': { [INITIALIZER]: './dist/initializer.js' } },
  }),
  miragejs: { version: '0.1.48' },
  msw: { version: '2.7.0' },
};

const appOf = (packages, manifests, files) =>
  appWithInstalled(packages, { ...LIBRARIES, ...manifests }, files);

/** Installs, and gives the libraries that are added and the hashes that are composed beside `steps`. */
async function outcomeIn(app) {
  const added = missingPackages(new AppFacts(app.root))
    .filter(({ name }) => !name.startsWith('@ember-yadda/'))
    .map(({ name, target }) => `${name}@${target}`);
  const { instructions } = await install(app);
  const composed = app.read('tests/yadda/steps.js').match(/(?<=\.\.\.)\w+Steps/g) ?? [];
  return { added, composed, instructions };
}

for (const [library, composed, added] of [
  ['ember-simple-auth', 'simpleAuthSteps', ['ember-simple-auth@8.0.0']],
  ['axe-core', 'axeSteps', ['axe-core@4.10.2']],
  ['ember-power-select', 'powerSelectSteps', []],
  ['ember-power-calendar', 'datePickerSteps', ['ember-power-calendar@1.8.1']],
  ['ember-cli-mirage', 'mirageSteps', ['miragejs@0.1.48', 'ember-cli-mirage@2.4.0']],
]) {
  test(`${library} is found through addons, and what the steps import is added as installed`, async () => {
    const app = appOf(['@acme/ui'], {
      '@acme/ui': addon({ workspace: true, dependencies: needing('inner') }),
      inner: addon({ dependencies: needing(library, '@acme/ui') }),
    });
    assert.deepEqual(await outcomeIn(app), { added, composed: [composed], instructions: '' });
    assert.deepEqual(await install(app), NOTHING);
  });
}

for (const [name, manifest] of [
  ["an addon's peer", addon({ peerDependencies: needing('axe-core') })],
  ['a workspace package that is no addon', { workspace: true, dependencies: needing('axe-core') }],
]) {
  test(`a plain library is found as or through ${name}`, async () => {
    assert.deepEqual(
      await outcomeIn(appOf(['ember-a11y-testing'], { 'ember-a11y-testing': manifest })),
      { added: ['axe-core@4.10.2'], composed: ['axeSteps'], instructions: '' },
    );
  });
}

test('an in-repo addon and hoisted packages are followed', async () => {
  const app = appOf([], {});
  app.write('package.json', { devDependencies: {}, 'ember-addon': { paths: ['lib/a', 'gone'] } });
  app.write('lib/a/package.json', addon({ name: 'a', dependencies: needing('axe-core', 'gone') }));
  app.write('../node_modules/axe-core/package.json', { name: 'axe-core', version: '4.9.0' });
  assert.deepEqual((await outcomeIn(app)).added, ['axe-core@4.9.0']);
});

for (const [name, manifests] of [
  ["a tool's dependency", { one: { dependencies: needing('axe-core', 'msw') } }],
  [
    'a dependency of a tool in an addon',
    {
      one: addon({ workspace: true, dependencies: needing('tool') }),
      tool: { dependencies: needing('axe-core', 'ember-simple-auth') },
    },
  ],
  [
    "an addon's devDependency",
    { one: addon({ workspace: true, devDependencies: needing('ember-simple-auth', 'miragejs') }) },
  ],
  [
    'an optional peer',
    {
      one: addon({
        peerDependencies: needing('axe-core'),
        peerDependenciesMeta: { 'axe-core': { optional: true } },
      }),
    },
  ],
  ['a package with a broken manifest', { one: { files: { 'package.json': '{' } } }],
]) {
  test(`${name} is not picked up`, async () => {
    const none = { added: [], composed: [], instructions: '' };
    assert.deepEqual(await outcomeIn(appOf(['one'], manifests)), none);
  });
}

test('the peers of our own packages are not picked up', async () => {
  const ours = { '@ember-yadda/steps-msw': addon({ peerDependencies: needing('msw') }) };
  assert.deepEqual((await outcomeIn(appOf(Object.keys(ours), ours))).composed, []);
});

test('a library that the app declares is left as it is', async () => {
  const app = appOf(['one', 'axe-core'], { one: addon({ dependencies: needing('axe-core') }) });
  assert.deepEqual(await outcomeIn(app), { added: [], composed: ['axeSteps'], instructions: '' });
});

for (const [range, manifest, target] of [
  ['catalog:', {}, '4.10.2'],
  ['npm:fork@^4', { name: 'fork' }, 'npm:fork@4.10.2'],
  ['github:acme/axe#fix', {}, 'github:acme/axe#fix'],
  ['acme/axe', {}, 'acme/axe'],
  ['workspace:^', { workspace: true }, 'workspace:^'],
  ['file:vendor/axe.tgz', {}, 'file:../one/vendor/axe.tgz'],
]) {
  test(`a library comes from where the addon has it: ${range}`, async () => {
    const app = appOf(['one'], {
      one: addon({ workspace: true, dependencies: { 'axe-core': range } }),
      'axe-core': { version: '4.10.2', ...manifest },
    });
    assert.deepEqual((await outcomeIn(app)).added, [`axe-core@${target}`]);
  });
}

const withAuth = (more) =>
  addon({ workspace: true, dependencies: needing('ember-simple-auth'), ...more });
const OVERRIDE = { 'app/initializers/ember-simple-auth.ts': '' };

for (const [name, auth, reason] of [
  ['through a package that is no addon', withAuth({ keywords: [] }), /not part of the app's build/],
  [
    'as a peer',
    addon({ peerDependencies: needing('ember-simple-auth') }),
    /not part of the app's build/,
  ],
  [
    'with a file replaced',
    withAuth({ files: OVERRIDE }),
    /replace app\/initializers\/ember-simple-auth of auth/,
  ],
]) {
  test(`an addon that comes ${name} is not added, since that would change the build`, async () => {
    const app = appOf(['auth'], { auth });
    const { added, composed, instructions } = await outcomeIn(app);
    assert.deepEqual([added, composed], [[], []]);
    assert.match(instructions, reason);
    assert.match(instructions, /add ember-simple-auth@8\.0\.0 .*steps\/simple-auth/);
    const manifest = JSON.parse(app.read('package.json'));
    app.write('package.json', { ...manifest, dependencies: needing('ember-simple-auth') });
    assert.equal((await install(app)).instructions, '');
  });
}

test('a replaced file does not matter where the order is fixed, or the app has that file', async () => {
  const after = { 'ember-addon': { after: ['ember-simple-auth'] } };
  for (const app of [
    appOf(['auth'], { auth: withAuth({ files: OVERRIDE, ...after }) }),
    appOf(['auth'], { auth: withAuth({ files: OVERRIDE }) }, OVERRIDE),
  ])
    assert.deepEqual((await outcomeIn(app)).composed, ['simpleAuthSteps']);
});

for (const [library, version, folder] of [
  ['miragejs', '0.1.45', 'steps-mirage'],
  ['msw', '1.3.5', 'steps-msw'],
]) {
  test(`${library} ${version} is too old to be the steps' peer`, async () => {
    const app = appOf(['one'], {
      one: addon({ dependencies: needing(library) }),
      [library]: { version },
    });
    const { packages, instructions } = await install(app);
    assert.deepEqual(packages, ['@ember-yadda/steps', '@ember-yadda/cli']);
    const steps = readFileSync(new URL(`../../../../${folder}/package.json`, import.meta.url));
    assert.ok(instructions.includes(JSON.parse(steps).peerDependencies[library]), instructions);
    assert.doesNotMatch(instructions, /setupM/);
  });
}

test("the app's own mock is preferred to an addon's", async () => {
  const one = addon({ dependencies: needing('miragejs', 'msw') });
  for (const [own, hash] of [
    ['msw', 'mswSteps'],
    ['miragejs', 'mirageSteps'],
  ]) {
    const { added, composed } = await outcomeIn(appOf(['one', own], { one }));
    assert.deepEqual([added, composed], [[], [hash]]);
  }
});

test('a second run finds what an addon has brought since', async () => {
  const app = appOf([], { auth: withAuth() });
  await install(app);
  app.write('package.json', {
    ...JSON.parse(app.read('package.json')),
    dependencies: needing('auth'),
  });
  app.link('node_modules/auth', '../auth');
  assert.deepEqual((await outcomeIn(app)).composed, ['simpleAuthSteps']);
  app.write('tests/yadda/steps.js', 'export default {};');
  assert.deepEqual(await install(app), NOTHING);
});
