import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { readerOf } from '../../packages/core/dist/shared/wording/read-step.js';
import { matcher, readStep } from '../../scripts/step-library/definitions.js';
import { filesIn, readPage } from '../support/doc-examples.mjs';
import { scratchApp } from '../support/scratch-app.mjs';
import { parseTap } from '../support/tap.mjs';

const PAGES = [
  'README.md',
  'docs/glossary.md',
  'docs/guides/common-steps.md',
  'docs/guides/other-tools.md',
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
// What other-tools.md says of the steps that mean something else in Mink, and of opacity.
const DIFFERENCES = `Feature: Differences
  Scenario: Unlike Mink and Playwright
    When I render:
      """
      <p class="note">An <b>Error</b></p>
      <p class="hint" hidden>Hint</p>
      <p style="opacity: 0">Faded</p>
      <input aria-label="Email" value="ann@example.com">
      """
    Then I should not see "error"
    And the "Email" field should contain "ann"
    And "Email" should NOT have value "ann"
    And the ".note" element should not contain "<b>"
    And I should see 1 ".note" element
    And I should see "Error" within ".note"
    And I should not see a ".hint" element
    And the ".hint" element should exist
    And I should NOT see "Faded"
`;
let results;

before(async () => {
  const mistyped = files['tests/acceptance/tea-shop.feature']
    .split('\n\n')[0]
    .replace('Searching', 'Mistyping')
    .replace('Which tea would you like?', 'Which tea?');
  const app = scratchApp('docs', {
    options: { strict: true, realistic: true, doubtful: 'fail' },
    files: {
      ...files,
      'tests/acceptance/mistyped/tea-shop.feature': mistyped,
      'tests/integration/differences.feature': DIFFERENCES,
    },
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
  const [, shown] = /```text\n([^]*?)```/.exec(readPage('README.md'));
  const { details } = results.named('Mistyping');
  assert.ok(details.replace('mistyped/', '').includes(shown), details);
});

test('steps differ from those of other tools as the guide says', () => {
  const { status, details } = results.named('Unlike Mink and Playwright');
  assert.equal(status, 'ok', details);
});

test('each step in the tables of other tools has one definition', () => {
  const page = readPage('docs/guides/other-tools.md');
  const lines = page.match(/(?<=`)(?:Given|When|Then) [^`]+(?=`)/g);
  const definitionsOf = (step) => {
    const exact = matcher.match(step);
    return exact.length > 0 ? exact : readerOf(matcher).read(step, step.kind);
  };
  assert.deepEqual(
    lines.filter((line) => definitionsOf(readStep(line)).length !== 1),
    [],
  );
});
