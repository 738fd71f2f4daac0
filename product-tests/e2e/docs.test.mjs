import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { filesIn } from '../support/doc-examples.mjs';
import { scratchApp } from '../support/scratch-app.mjs';
import { parseTap } from '../support/tap.mjs';

const PAGES = [
  'README.md',
  ...['accessibility', 'components', 'data', 'elements', 'own-steps', 'sessions'].map(
    (name) => `docs/guides/${name}.md`,
  ),
  ...['annotations', 'dictionary', 'realistic', 'steps', 'time', 'widgets', 'wording'].map(
    (name) => `docs/reference/${name}.md`,
  ),
];

const entries = PAGES.flatMap((page) => Object.entries(filesIn(page)))
  // This app has Mirage. The smoke tests follow the guide to MSW.
  .filter(([path]) => !path.startsWith('tests/mocks/'));
const files = Object.fromEntries(entries);
let results;

before(async () => {
  const mistyped = files['tests/acceptance/tea-shop.feature']
    .replace('Searching', 'Mistyping')
    .replace('Which tea would you like?', 'Which tea?');
  const app = scratchApp('docs', {
    options: { strict: true, realistic: true },
    files: { ...files, 'tests/acceptance/mistyped/tea-shop.feature': mistyped },
  });
  app.edit('tests/yadda/steps.js', (code) =>
    `import axeSteps from '@ember-yadda/steps/axe';\nimport sessionSteps from './steps/session.steps';\nimport helperSteps from './steps/helpers.js';\n${code}`.replace(
      'composeSteps(',
      '$&axeSteps, sessionSteps, helperSteps, ',
    ),
  );
  await app.build();
  results = parseTap((await app.testem()).output);
});

test("the docs' examples pass as one suite", () => {
  assert.equal(Object.keys(files).length, entries.length, 'Two examples have one path.');
  const written = entries
    .filter(([path]) => path.endsWith('.feature'))
    .flatMap(([, text]) => text.match(/Scenario: .*/g));
  for (const title of written)
    assert.equal(results.named(title).status, 'ok', results.named(title).details);
  assert.equal(results.filter(({ status }) => status === 'not ok').length, 1);
});

test('a failure reads as the README shows', () => {
  const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
  const [, shown] = /```text\n([^]*?)```/.exec(readme);
  const { details } = results.named('Mistyping');
  assert.ok(details.replace('mistyped/', '').includes(shown), details);
});
