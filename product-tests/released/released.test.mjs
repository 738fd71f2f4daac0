// Each folder here is an app as the users of one release have it. It runs against today's packages.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { before, describe, test } from 'node:test';
import { assertHas, assertRun, listed } from '../support/cli-app.mjs';
import { assertSamePicks } from '../support/same-picks.mjs';
import { scratchApp } from '../support/scratch-app.mjs';
import { distinctVerdictsIn, envelopesIn, verdictsIn } from './verdicts.mjs';

/** Users do not edit their apps when we release, so a seal is never changed. */
const SEALS = { f1b9bda: 'e41650808d5e78d2', '2ea9d7d': 'b55c3f5290489393' };

/**
 * Where a release's app differs from the rest. `only` is its feature that has an `@only`.
 * `falsePasses` are the steps that the release passed wrongly. Each ends its scenario, and must fail now.
 */
const PARTICULARS = {
  f1b9bda: { verdictsOf: distinctVerdictsIn },
  '2ea9d7d': {
    only: 'tests/acceptance/only.feature',
    inHtml: ['screenshot.png', 'Receipt 17', 'About them'],
    // A frame on that page shows the button.
    falsePasses: ['there should be NO "Win" button'],
  },
};

const attachmentsIn = (ndjson) => envelopesIn(ndjson)('attachment');
const kindOf = ({ mediaType, fileName = '' }) => `${mediaType} ${fileName}`;

function sealOf(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)));
  const files = paths.sort().map((path) => [path, readFileSync(join(folder, path), 'utf8')]);
  return createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 16);
}

test('no released app has been edited, added or removed', () => {
  const folders = readdirSync(import.meta.dirname).filter((name) => !name.includes('.'));
  const seals = folders.map((name) => [name, sealOf(join(import.meta.dirname, name))]);
  assert.deepEqual(Object.fromEntries(seals), SEALS);
});

for (const release of Object.keys(SEALS)) {
  describe(`the app of ${release}`, () => {
    const particulars = PARTICULARS[release] ?? {};
    const { verdictsOf = verdictsIn, only, inHtml = [], falsePasses = [] } = particulars;
    let app;
    const cli = (...args) => app.run('ember-yadda', args);

    before(async () => {
      app = scratchApp(`released-${release}`, { source: join(import.meta.dirname, release) });
      await app.build();
    });

    test('uses every step of its release', () => {
      const passed = app.read('saved/verdicts.txt').matchAll(/^ {2}PASSED .* <= {2}(".*")$/gm);
      const used = [...passed].map(([, key]) => JSON.parse(key).replaceAll('\n', '\\n'));
      const keys = app.read('api-snapshot.md').match(/(?<=^default: ).*/gm);
      assert.ok(keys.length > 80);
      assert.deepEqual(
        keys.filter((key) => !used.includes(key)),
        [],
      );
    });

    test('gets the same definition and verdict for every step, also from check', async () => {
      const tags = only ? ['--tags', 'not @only'] : [];
      assertRun(await cli('test', '--dist', 'dist', ...tags, '--format', 'message:run.ndjson'), 1);
      const report = app.read('run.ndjson');
      const expected = falsePasses.reduce(
        (saved, step) => saved.replace(`PASSED ${step}  <=`, `FAILED ${step}  <=`),
        app.read('saved/verdicts.txt'),
      );
      // As one text, so that a failure shows the lines that differ.
      assert.equal(verdictsOf(report).join('\n'), expected.trimEnd());
      assertSamePicks(app.root, report);
      assertRun(await cli('check'), 0, '0 errors');

      const kinds = attachmentsIn(report).map(kindOf);
      const savedKinds = attachmentsIn(app.read('saved/run.ndjson')).map(kindOf);
      assert.deepEqual(
        savedKinds.filter((kind) => !kinds.includes(kind)),
        [],
      );
    });

    if (only)
      test('is narrowed by @only', async () => {
        const run = await cli('test', '--dist', 'dist', only);
        assertRun(run, 0);
        assert.deepEqual(listed(run), ['✓ Chosen']);
      });

    test('passes the type check', async () => {
      assertRun(await app.run('tsc', ['--project', 'types']), 0);
    });

    test('has a saved report that opens whole', async () => {
      const formats = ['html', 'junit', 'markdown', 'usage', 'message', 'trace'];
      const flags = formats.flatMap((name) => ['--format', `${name}:report.${name}`]);
      assertRun(await cli('report', 'saved/run.ndjson', ...flags), 1);
      assert.deepEqual(
        verdictsIn(app.read('report.message')),
        verdictsIn(app.read('saved/run.ndjson')),
      );
      for (const name of ['html', 'junit', 'markdown', 'trace'])
        assertHas(app.read(`report.${name}`), 'Passing', 'Failing as expected', 'but found 2');
      assertHas(app.read('report.html'), ...inHtml);
      // What is known of the run as a whole is written anew, since several may be merged.
      const contentsIn = (path) =>
        attachmentsIn(app.read(path))
          .filter(({ mediaType }) => !mediaType.endsWith('.run+json'))
          .map((one) => [kindOf(one), one.body]);
      assert.deepEqual(contentsIn('report.message'), contentsIn('saved/run.ndjson'));
    });

    test('has a record of failures that --failed follows', async () => {
      app.write('.ember-yadda/failed.json', app.read('saved/failed.json'));
      assert.deepEqual(listed(await cli('test', '--dist', 'dist', '--failed')), ['✗ Failing']);
    });
  });
}
