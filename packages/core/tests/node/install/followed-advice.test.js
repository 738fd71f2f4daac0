// Each piece of advice is given to an app that needs it, and to none that has followed it.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { AppFacts } from '../../../src/node/install/app-facts.ts';
import { composeHashes } from '../../../src/node/install/shared-steps.ts';
import { appWith, appWithInstalled, install } from '../../support/install.js';

const BUILD = 'ember-cli-build.js';
const HELPERS = 'tests/helpers/index.js';
const ANNOTATIONS = 'tests/yadda/annotations.js';
const STEPS = 'tests/yadda/steps.js';

/** Each case is the app's files. Those under `shared/` belong to a workspace addon of that name. */
function adviceTests(title, advice, packages, { given, notGiven }) {
  async function instructionsFor({ manifest, ...files }) {
    const entries = Object.entries(files).map(([path, text]) => [
      path.replace(/^shared\//, '../shared/'),
      text,
    ]);
    const shared = { workspace: true, keywords: ['ember-addon'] };
    const app = appWithInstalled([...packages, 'shared'], { shared });
    for (const entry of entries) app.write(...entry);
    app.write('package.json', {
      ...JSON.parse(app.read('package.json')),
      name: 'my-app',
      ...manifest,
    });
    return (await install(app)).instructions;
  }
  describe(title, () => {
    for (const [name, files] of Object.entries(given))
      test(`is given with ${name}`, async () => assert.match(await instructionsFor(files), advice));
    for (const [name, files] of Object.entries(notGiven))
      test(`is not given with ${name}`, async () =>
        assert.doesNotMatch(await instructionsFor(files), advice));
  });
}

const FUNNEL = "new Funnel(folder, { files: ['mockServiceWorker.js'] });";

adviceTests("the advice to serve MSW's script", /worker script/, ['msw'], {
  given: {
    nothing: {},
    'a comment': { [BUILD]: `// ${FUNNEL}`, 'vite.config.js': "// import 'msw/vite';" },
    'the script only in a build or an unserved folder': {
      'dist/mockServiceWorker.js': '',
      'old/mockServiceWorker.js': '',
      [BUILD]: "const out = 'dist';",
    },
    "another app's workerDirectory": {
      '../package.json': { msw: { workerDirectory: ['other/public'] } },
    },
  },
  notGiven: {
    'the script in public': { 'public/mocks/mockServiceWorker.js': '' },
    "the script in a dummy app's public": { 'tests/dummy/public/mockServiceWorker.js': '' },
    'the script in another served folder': {
      'static/mockServiceWorker.js': '',
      'vite.config.js': "export default { publicDir: './static' };",
    },
    'a renamed script': { 'tests/mocks.js': "worker.start({ serviceWorker: { url: '/sw.js' } });" },
    'a funnel': { [BUILD]: FUNNEL },
    "a funnel of MSW's folder": { 'ember-cli-build.mjs': "funnel('node_modules/msw/lib');" },
    'a funnel in another file': {
      [BUILD]: "require('./lib/trees');",
      'lib/trees/index.js': FUNNEL,
    },
    'a funnel in an addon': { 'shared/index.js': FUNNEL },
    "an addon's public folder": { 'shared/public/mockServiceWorker.js': '' },
    "a v2 addon's public assets": {
      'shared/package.json': {
        keywords: ['ember-addon'],
        'ember-addon': { 'public-assets': { './sw.js': '/mockServiceWorker.js' } },
      },
    },
    'the Vite plugin': { 'vite.config.mts': "import { msw } from 'msw/vite';" },
    "the Vite plugin in a workspace package's config": {
      'vite.config.js': "export { default } from 'shared/vite.js';",
      'shared/vite.js': "import { msw } from 'msw/vite';",
    },
    "a route of testem's": {
      'testem.js': "module.exports = { routes: { '/mockServiceWorker.js': a } };",
    },
    workerDirectory: { manifest: { msw: { workerDirectory: ['public'] } } },
    "the workspace's workerDirectory": {
      '../package.json': { msw: { workerDirectory: 'app/public' } },
    },
    'a package script': { manifest: { scripts: { pretest: 'msw init public' } } },
  },
});

const OUR_MSW = "import { setupMSW as setUp } from '@ember-yadda/steps-msw';";

adviceTests('the advice to set MSW up', /need the app's worker/, ['msw'], {
  given: {
    'a comment': { [ANNOTATIONS]: `// ${OUR_MSW}\nexport default {};` },
    'a helper that nothing calls': {
      [HELPERS]: `${OUR_MSW} export function mock(h) { setUp(h); }`,
    },
  },
  notGiven: {
    'a call in the annotations': {
      [ANNOTATIONS]: `${OUR_MSW} export default { '*': (h) => setUp(h) };`,
    },
    'a call in the helpers': { [HELPERS]: `${OUR_MSW} export function setupTest(h) { setUp(h); }` },
    'a call in an imported file': {
      [ANNOTATIONS]: "import mock from 'my-app/tests/mock'; export default { '*': mock };",
      'tests/mock.ts': `${OUR_MSW} export default function (h: Hooks) { setUp(h); }`,
    },
  },
});

const THEIR_MIRAGE = "import { setupMirage as upstream } from 'ember-mirage/test-support';";
const USES_MOCK = 'function setupApplicationTest(h) { mock(h); } export { setupApplicationTest };';

adviceTests('the advice to start Mirage', /need a server/, ['miragejs'], {
  given: {
    'a helper that is only exported': {
      [HELPERS]:
        "import { other } from './mock'; export * from './mock'; export const setupTest = other;",
      'tests/helpers/mock.js': `${THEIR_MIRAGE} export const mock = (h) => upstream(h), no = 1; export function other() {}`,
    },
  },
  notGiven: {
    'another name for setupMirage': {
      [HELPERS]: `${THEIR_MIRAGE} const mock = upstream; ${USES_MOCK}`,
    },
    'a helper behind an index': {
      [HELPERS]: `import { mock } from './all'; ${USES_MOCK}`,
      'tests/helpers/all/index.js': "export * from '../mock.js';",
      'tests/helpers/mock.ts': `${THEIR_MIRAGE} export const mock = (h) => upstream(h);`,
    },
    "a workspace addon's helper": {
      [HELPERS]: `import { mock } from 'shared/test-support'; ${USES_MOCK}`,
      'shared/addon-test-support/index.js':
        "export { setupMirage as mock } from 'ember-mirage/test-support';",
    },
    "a server of the app's own": {
      [ANNOTATIONS]:
        "import run from 'my-app/server'; export default { '*'(h) { h.beforeEach(run); } };",
      'app/server.js':
        "import { createServer } from 'miragejs'; export default () => createServer();",
    },
    'a global hook': { 'tests/test-helper.js': `${THEIR_MIRAGE} upstream(QUnit.hooks);` },
  },
});

adviceTests('the advice to compose steps', /Add these steps to/, [], {
  given: { 'steps that cannot be edited': { [STEPS]: 'export default make();' } },
  notGiven: {
    'a re-export': { [STEPS]: "export { default } from '@ember-yadda/steps';" },
    'another file that composes them': {
      [STEPS]: "export { default } from './steps/all';",
      'tests/yadda/steps/all.js': "import steps from '@ember-yadda/steps'; export default steps;",
    },
  },
});

test("an app's own hash is not composed again under another spelling", () => {
  for (const specifier of ['./steps/auth.js', 'my-app/tests/yadda/steps/auth']) {
    const { root } = appWith([], {
      [STEPS]: `import authSteps from '${specifier}'; export default { ...authSteps };`,
      'tests/yadda/steps/auth.js': '',
    });
    const hash = { name: 'authSteps', specifier: './steps/auth' };
    assert.deepEqual(composeHashes(new AppFacts(root), [hash]), []);
  }
});

const PLUGIN = "import emberYadda from '@ember-yadda/core/vite';";

adviceTests('the advice to add the Vite plugin', /Add the plugin/, ['@embroider/vite'], {
  given: {
    'a base without it': {
      'vite.config.js': "import '../base.mjs';",
      '../base.mjs': `// ${PLUGIN}`,
    },
  },
  notGiven: {
    'a base that has it': { 'vite.config.js': "import '../base.mjs';", '../base.mjs': PLUGIN },
    'a config that a script names': {
      manifest: { scripts: { test: 'vite build --config config/vite.mjs && testem ci' } },
      'config/vite.mjs': PLUGIN,
    },
  },
});

adviceTests('the advice to add a glob', /beside the glob/, ['@embroider/vite'], {
  given: { 'a feature that is not loaded': { 'tests/a.feature': '', 'tests/test-helper.js': '' } },
  notGiven: {
    'every feature loaded': {
      'tests/a.feature': '',
      'tests/test-helper.js': "import './a.feature';",
    },
  },
});

adviceTests('the advice to add the link', /For real input/, [], {
  given: {
    'a base without it': { 'testem.js': "module.exports = require('../base');", '../base.js': '' },
  },
  notGiven: {
    'a base that has it': {
      'testem.js': "module.exports = require('../base');",
      '../base.js': "exports.middleware = [require('@ember-yadda/core/testem').browserLink];",
    },
  },
});

const OLD_IMPORT = "import steps from 'ember-cli-yadda-opinionated/test-support';";

adviceTests('the advice to change imports', /Change the imports/, [], {
  given: { 'such an import': { 'tests/steps.js': OLD_IMPORT } },
  notGiven: { 'it in a comment': { 'tests/steps.js': `// ${OLD_IMPORT}` } },
});

test('an app that has put the MSW steps in place of the Mirage steps is left so', async () => {
  for (const kept of [{}, { '@ember-yadda/steps-mirage': '*' }]) {
    const app = appWith(['msw', 'ember-cli-mirage']);
    assert.match((await install(app)).instructions, /the same phrases/);
    const manifest = JSON.parse(app.read('package.json'));
    delete manifest.devDependencies['@ember-yadda/steps-mirage'];
    app.write('package.json', {
      ...manifest,
      dependencies: { '@ember-yadda/steps-msw': '*', ...kept },
    });
    app.write(STEPS, app.read(STEPS).replace('steps-mirage', 'steps-msw'));
    assert.deepEqual(await install(app), { packages: [], written: [], instructions: '' });
  }
});
