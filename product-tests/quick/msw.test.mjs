// The blog's features, which its own test script runs against Mirage, against MSW.
import assert from 'node:assert/strict';
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { assertRun, cliApp } from '../support/cli-app.mjs';
import { filesIn } from '../support/doc-examples.mjs';
import { assertResult, parseTap } from '../support/tap.mjs';

const TEST_APP = join(import.meta.dirname, '../../test-app');
const read = (path) => readFileSync(join(TEST_APP, path), 'utf8');
const UNCHANGED = [
  ...['any-mock', 'any-mock-in-words', 'any-mock-paths', 'editing'].map(
    (name) => `tests/acceptance/${name}.feature`,
  ),
  ...['blog', 'harness', 'probes'].map((name) => `tests/yadda/steps/${name}.ts`),
  'tests/helpers/pinned-failures.mjs',
];

/** For the step package too, which in an app would get the app's copy. */
function aliasesOf(name) {
  const folder = realpathSync(join(TEST_APP, 'node_modules', name));
  return JSON.stringify({
    'msw/browser': join(folder, 'lib/browser/index.mjs'),
    msw: join(folder, 'lib/core/index.mjs'),
  });
}

for (const [version, name] of [
  [3, 'msw'],
  [2, 'msw-2'],
]) {
  describe(`MSW ${version}`, () => {
    let app, run, results;

    before(async () => {
      const files = {
        ...Object.fromEntries(UNCHANGED.map((path) => [path, read(path)])),
        ...filesIn('docs/reference/msw.md'),
      };
      app = cliApp(`msw-${version}`, files, 'msw');
      app.edit('tests/yadda/annotations.js', (code) => code.replace("'*'", "'not @withoutMSW'"));
      app.write(
        'public/mockServiceWorker.js',
        read(`node_modules/${name}/lib/mockServiceWorker.js`),
      );
      if (version === 2)
        app.edit('vite.config.mjs', (code) =>
          code.replace('plugins:', `resolve: { alias: ${aliasesOf(name)} }, $&`),
        );
      await app.build();
      run = await app.testem();
      results = parseTap(run.output);
    });

    test('they pass unchanged', () => {
      const others = results.filter(({ name }) => !name.includes('Unhandled'));
      assert.deepEqual(
        others.filter(({ status }) => status !== 'ok'),
        [],
      );
      assert.ok(others.length >= 20, run.output);
      assert.match(run.output, /MSW: \[200\] GET \/api\/extra/);
    });

    for (const [title, ...texts] of [
      [
        'The handler of an earlier scenario is gone',
        'unhandled.feature:4',
        'MSW has no handler for GET /api/extra?x=1',
      ],
      ['A held call has no handler', 'MSW has no handler for GET /api/held'],
      ['The last step leaves a call on its way', 'MSW has no handler for GET /api/late'],
      ['A handler throws', "MSW's handler for GET /api/posts/7 has failed"],
      ['No set-up', 'Call setupMSW(hooks'],
    ]) {
      test(title, () => assertResult(results, title, 'not ok', ...texts));
    }

    test('the command runs and checks them', async () => {
      assertRun(await app.test(['tests/acceptance/msw.feature']), 0, '4 passed');
      assertRun(await app.cli(['check', 'tests/acceptance/any-mock.feature']), 0, '0 errors');
      assertRun(
        await app.cli(['steps', 'Given the API GET call to "/x" is held']),
        0,
        'Keeps calls',
      );
    });

    test('a missing worker script is named', async () => {
      app.remove('dist/mockServiceWorker.js');
      assertRun(await app.test(['tests/acceptance/msw.feature:3']), 1, 'npx msw init public');
    });
  });
}
