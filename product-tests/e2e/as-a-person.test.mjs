// Verdicts on time, on actions and on what is read: with the link, with `fastForward`, and simulated.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { scenariosWithVerdicts } from '../support/marked-verdicts.mjs';
import { scratchApp, testAppCopy } from '../support/scratch-app.mjs';
import { assertResult, parseTap } from '../support/tap.mjs';

const fixture = new URL('fixtures/as-a-person', import.meta.url);

function appWith(name, options) {
  const app = scratchApp(`as-a-person-${name}`, {
    options: { realistic: true, ...options },
    fixture,
  });
  app.edit('babel.config.mjs', (code) =>
    code.replace('plugins: [', "$&'ember-concurrency/async-arrow-task-transform',"),
  );
  return app;
}

const builds = new Map();

function builtApp(fastForward) {
  if (!builds.has(fastForward)) {
    const app = appWith(fastForward, {
      strict: true,
      doubtful: 'fail',
      waitTimeout: 100,
      fastForward,
    });
    builds.set(
      fastForward,
      app.build().then(() => app),
    );
  }
  return builds.get(fastForward);
}

for (const [mode, fastForward, config] of [
  ['with the link', false, {}],
  ['with fastForward', true, {}],
  ['without the link', false, { middleware: [] }],
]) {
  describe(mode, () => {
    let results;
    before(async () => {
      const { output } = await (await builtApp(fastForward)).testem('', config);
      results = parseTap(output);
    });

    for (const { title, tags, verdict } of scenariosWithVerdicts(fixture)) {
      const expected = config.middleware && tags.includes('@linked') ? ['skip'] : verdict;
      test(title, () => assertResult(results, `Scenario: ${title}`, ...expected));
    }

    test('no step has waited in vain', () => {
      for (const { name, details } of results)
        assert.doesNotMatch(details, /went on without/, name);
    });
  });
}

test('a doubtful pass is a warning by default, and the summary counts it', async () => {
  const { status, output } = await appWith('warns').run('ember-yadda', [
    'test',
    '--tags',
    '@doubtful',
  ]);
  assert.equal(status, 0, output);
  assert.match(
    output,
    /Warning: A doubtful pass at \S+time\.feature:\d+: Then I should NOT see "Deleted"/,
  );
  assert.match(output, /Given local storage is empty/);
  assert.match(output, /^2 warnings$/m);
});

test("the test app's features pass with fastForward too", async () => {
  const app = testAppCopy('fast-forward', { realistic: true, fastForward: true, doubtful: 'fail' });
  await app.build();
  const { status, output } = await app.testem();
  assert.deepEqual(
    parseTap(output).filter((one) => one.status === 'not ok'),
    [],
  );
  assert.equal(status, 0, output);
});
