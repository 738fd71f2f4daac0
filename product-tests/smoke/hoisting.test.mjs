// Installing our packages must not change what any name resolves to for the app and its dependencies.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { assertHas, assertRun, printed } from '../support/cli-app.mjs';
import { stop } from '../support/wait-on.mjs';
import { smokeFolder, workspace } from './support/folders.mjs';
import { appAt } from './support/smoke-app.mjs';
import { packedPackages } from './support/tarballs.mjs';

const CLI = 'node_modules/@ember-yadda/cli/bin/ember-yadda.js';
const TSC = join(workspace, 'node_modules/typescript/bin/tsc');
const SAVED_RUN = join(workspace, 'product-tests/released/f1b9bda/saved/run.ndjson');
// Only oxc's loaders import a binding, and each declares the exact version that it needs.
const MAY_CHANGE = /^@ember-yadda\/|^@oxc-(?:parser|resolver)\/binding-/;

// Peers are left out, since a real app has them already.
const INSTALL = {
  pnpm: ['install', '--no-frozen-lockfile', '--config.auto-install-peers=false'],
  npm: ['install', '--legacy-peer-deps'],
  yarn: ['install', '--non-interactive'],
};

const FILES = {
  // It imports vscode-jsonrpc, which it gets only through langium's own dependencies.
  'careless/package.json': JSON.stringify({
    name: 'careless',
    version: '1.0.0',
    dependencies: { langium: '3.3.1' },
  }),
  'careless/index.js':
    "console.log(require(require.resolve('vscode-jsonrpc').replace(/lib.node.*/, 'package.json')).version);",
  'package.json': JSON.stringify({
    name: 'app',
    private: true,
    devDependencies: { careless: 'file:careless.tgz', 'oxc-parser': '0.130.0' },
  }),
  'tests/acceptance/home.feature':
    'Feature: Home\n  Scenario: Café\n    When I visit "/"\n    And I wave\n    And I vanish\n',
  'tests/yadda/steps.gjs': `import steps from '@ember-yadda/steps';
export default { ...steps, 'When I wave': () => <template>Hello</template> };`,
};

function packagesIn(folder) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@') ? packagesIn(join(folder, name)).map((one) => `${name}/${one}`) : name,
    );
}

/** The version that each name resolves to, from the app and from its dependency. */
function resolutions(app) {
  const found = {};
  for (const importer of ['.', 'node_modules/careless']) {
    const from = createRequire(join(fs.realpathSync(join(app.root, importer)), 'index.js'));
    for (const folder of from.resolve.paths('any').filter((path) => path.startsWith(app.root)))
      for (const name of packagesIn(folder).filter((one) => !MAY_CHANGE.test(one))) {
        const { version } = JSON.parse(fs.readFileSync(join(folder, name, 'package.json'), 'utf8'));
        found[`${name} from ${importer}`] ??= version;
      }
  }
  return found;
}

let oldestNode;
before(() => {
  fs.mkdirSync(smokeFolder, { recursive: true });
  const args = ['--yes', 'node@20.19.0', '--print', 'process.execPath'];
  oldestNode = execFileSync('npx', args, { cwd: smokeFolder, encoding: 'utf8' }).trim();
});

for (const [packageManager, install] of Object.entries(INSTALL)) {
  describe(packageManager, () => {
    const app = appAt(join(smokeFolder, `hoisting-${packageManager}`), { packageManager });
    const node = (...args) => app.run(oldestNode, args);
    let original;

    before(async () => {
      fs.rmSync(app.root, { recursive: true, force: true });
      for (const file of Object.entries(FILES)) app.write(...file);
      await app.must('tar', ['-czf', 'careless.tgz', 'careless']);
      await app.must(packageManager, install);
      original = resolutions(app);

      app.editJson('package.json', ({ devDependencies }) =>
        Object.assign(devDependencies, packedPackages()),
      );
      // As on a colleague's machine, where nothing is hoisted yet.
      app.remove('node_modules');
      await app.must(packageManager, install);
    });

    test('a dependency gets the same version of a package that it does not declare', async () => {
      assert.equal(original['vscode-jsonrpc from node_modules/careless'], '8.2.0');
      assertRun(await node('--require', 'careless', '--eval', ''), 0, '8.2.0');
    });

    test('no name is added, and each resolves as before', () =>
      assert.deepEqual(resolutions(app), original));

    test("the app's own oxc-parser keeps its binding", async () => {
      const strict = { NAPI_RS_ENFORCE_VERSION_CHECK: '1' };
      await app.must(oldestNode, ['--import', 'oxc-parser', '--eval', ''], strict);
    });

    test('parse and check work', async () => {
      assertRun(await node(CLI, 'parse', 'tests/acceptance/home.feature'), 0, 'Café');
      assertRun(await node(CLI, 'check'), 1, 'I vanish', '1 error');
    });

    test('the reports are whole', async () => {
      const formats = ['--format', 'html:report.html', '--format', 'junit:report.xml'];
      assertRun(await node(CLI, 'report', SAVED_RUN, ...formats), 1);
      assertHas(app.read('report.xml'), '<testsuite', 'but found 2');
      assertHas(app.read('report.html'), 'but found 2', 'data:image/svg', 'createRoot', '</html>');
    });

    test('the language server answers', async (t) => {
      const server = app.start(oldestNode, [CLI, 'lsp', '--stdio']);
      t.after(() => stop(server));
      const params = { processId: null, rootUri: null, capabilities: {} };
      const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
      server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
      await printed(server, 'completionProvider');
    });

    test('what ember-cli, Vite and testem load is all there', async () => {
      const addons = Object.keys(packedPackages()).filter((name) => !name.endsWith('/cli'));
      const onDemand = join(app.root, 'node_modules/@ember-yadda/core/dist/libraries/require');
      const files = [
        ...addons.map((name) => `${name}/addon-main.js`),
        ...['vite', 'testem', 'compiler'].map((name) => `@ember-yadda/core/${name}`),
        ...fs.globSync(join(onDemand, '**/*.cjs')),
      ];
      assertHas(files.join(), 'chrome-remote-interface');
      await app.must(oldestNode, [...files.flatMap((file) => ['--import', file]), '--eval', '']);
    });

    // Once is enough, and pnpm is the strictest.
    if (packageManager !== 'pnpm') return;
    test('the public types need no package but the peers', async () => {
      const manifests = Object.keys(packedPackages()).map((name) =>
        JSON.parse(app.read(`node_modules/${name}/package.json`)),
      );
      const imports = manifests.flatMap(({ name, exports }) =>
        Object.keys(exports)
          .filter((path) => exports[path].types && !path.includes('-private'))
          .map((path) => `import '${name}${path.slice(1)}';`),
      );
      app.write('types.mts', imports.join('\n'));
      const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--listFiles', 'types.mts'];
      const { output } = await app.run(process.execPath, [TSC, ...flags]);
      assertHas(output, 'types/@cucumber/messages/messages.d.ts');
      const peers = manifests.flatMap(({ peerDependencies }) => Object.keys(peerDependencies));
      const errors = output.split('\n').filter((line) => line.includes('error TS'));
      const isOfApp = (line) => [...peers, 'node:http'].some((name) => line.includes(`'${name}'`));
      assert.deepEqual(
        errors.filter((line) => !isOfApp(line)),
        [],
      );
    });
  });
}
