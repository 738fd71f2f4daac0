// The examples of docs/reference/api.md, as one app.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { assertRun } from '../support/cli-app.mjs';
import { filesIn, readPage } from '../support/doc-examples.mjs';
import { scratchApp } from '../support/scratch-app.mjs';
import { assertResult, parseTap } from '../support/tap.mjs';

const examples = filesIn('docs/reference/api.md', '');
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noUnusedLocals: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2022',
    types: ['qunit', 'ember-source/types'],
  },
  files: Object.keys(examples).filter((path) => /\.m?ts$/.test(path)),
};

/** As `name from package`. */
function exportsInSnapshot() {
  const sections = readPage('api-snapshot.md').matchAll(/^## (@\S+)\n\n```text\n([^]*?)```/gm);
  return [...sections].flatMap(([, from, facts]) =>
    [...new Set(facts.match(/^\w+/gm))].map((name) => `${name} from ${from}`),
  );
}

/** An import alone is no example, so the name must stand in the code too. */
function exportsUsedIn(text) {
  const IMPORT = /^import (?:type )?([^;]+?) from '(.+)';/gm;
  const example = text.replace(/^ *const (\{.+\}) = require\((.+)\);/gm, 'import $1 from $2;');
  const code = example.replace(IMPORT, '').replace(/\/\/.*/g, '');
  return [...example.matchAll(IMPORT)].flatMap(([, clause, from]) => {
    const [, namespace] = /^\* as (\w+)/.exec(clause) ?? [];
    const names = namespace
      ? code.match(new RegExp(`(?<=\\b${namespace}\\.)\\w+`, 'g'))
      : [...clause.replace(/^\w+/, 'default as $&').matchAll(/(?:type )?(\w+)(?: as (\w+))?/g)]
          .filter(([, name, local = name]) => new RegExp(`\\b${local}\\b`).test(code))
          .map(([, name]) => name);
    return names.map((name) => `${name} from ${from}`);
  });
}

let app;
before(() => {
  app = scratchApp('api-examples', {
    options: { strict: true, realistic: true, doubtful: 'fail' },
    files: {
      ...examples,
      'tests/fixtures/greeting.txt': 'Hello\n',
      'tsconfig.examples.json': JSON.stringify(TSCONFIG),
    },
  });
});

test('every export has an example', () => {
  const used = new Set(Object.values(examples).flatMap(exportsUsedIn));
  const exported = exportsInSnapshot();
  assert.ok(exported.includes('defineSteps from @ember-yadda/core'));
  assert.deepEqual(
    exported.filter((one) => !used.has(one)),
    [],
  );
});

test('the examples in TypeScript pass the type check', async () => {
  assertRun(await app.run('tsc', ['--project', 'tsconfig.examples.json']), 0);
});

test('the example for Node prints what its comments say', async () => {
  const path = 'scripts/compile.mts';
  const { output } = await app.run(process.execPath, [path]);
  assert.deepEqual(output.trim().split('\n'), examples[path].match(/(?<=\); \/\/ ).+/g));
});

test("the scenarios and tests pass, with the page's configs for Vite and testem", async () => {
  await app.build();
  const run = await app.run('testem', ['ci', '--port', '0', '--file', 'testem-linked.cjs']);
  assertRun(run, 0);
  const titles = Object.values(examples).flatMap(
    (text) => text.match(/(?<=^ +)Scenario: .*|(?<=^ +test\(').*(?=',)/gm) ?? [],
  );
  for (const title of titles) assertResult(parseTap(run.output), title, 'ok');
});
