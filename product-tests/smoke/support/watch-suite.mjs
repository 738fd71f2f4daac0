// `--watch` on every kind of build: each change breaks or mends a scenario, and the verdict follows.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { listed } from '../../support/cli-app.mjs';
import { outputAfter, writeKeepingTime } from '../../support/watching.mjs';

const COMPONENT = 'app/components/tea-note.gjs';
const FEATURE = 'tests/integration/watched/note.feature';

const component = (word) => `import sort from '../utils/tea-sort';
<template>${word} {{sort}}</template>`;
const feature = (title, text) => `Feature: ${title}
Scenario: ${title}
When I render:
"""
<TeaNote />
"""
Then I should see "${text}"`;
const ATTACHING = `Feature: Attached
Scenario: Attached
When I render "<input type='file' aria-label='Tea' onchange='files[0].text().then((text) => this.after(text))'>"
And I attach the file "tea.txt" to "Tea"
Then I should see "Green" within 3 seconds`;
const exporting = (word) => `export default '${word}';`;
const FROM_CONFIG = `import config from '../config/environment';
export default config.tea;`;

export async function assertWatchSeesEveryEdit(app, t) {
  app.write(COMPONENT, component('Green'));
  app.write('app/utils/tea-sort.js', exporting('Sencha'));
  app.write(FEATURE, feature('Note', 'Green Sencha'));
  app.write('settings/tea.txt', 'Sencha');
  for (const name of ['tea', 'other']) app.write(`tests/fixtures/${name}.txt`, 'Green');
  const read = "tea: require('node:fs').readFileSync('settings/tea.txt', 'utf8'), rootURL:";
  app.edit('config/environment.js', (code) => code.replace('rootURL:', read));

  const child = app.start('ember-yadda', ['test', '--watch', 'tests/integration/watched']);
  t.after(() => child.kill());
  async function expect(results, change, only = '') {
    const run = await outputAfter(child, change);
    assert.deepEqual(
      listed(run).filter((line) => line.includes(only)),
      results,
      `After ${change}:\n${run.output}`,
    );
    assert.doesNotMatch(run.output, /Changed: .*(?:tmp|node_modules)\//);
  }
  const [passes, fails] = [['✓ Note'], ['✗ Note']];

  await expect(passes);
  await expect(fails, () => app.write(COMPONENT, component('Black')));
  await expect([], () => app.write(COMPONENT, '<template>{{#if}}</template>'));
  await expect(passes, () => writeKeepingTime(app, COMPONENT, component('Green')));
  await expect(fails, () => app.write('app/utils/tea-sort.js', exporting('Assam')));
  await expect(passes, () => app.write('app/utils/tea-sort.js', FROM_CONFIG));

  const added = FEATURE.replace('note', 'added');
  await expect(['✗ Added'], () => app.write(added, feature('Added', 'Oolong')));
  await expect(['✓ Added'], () => app.write(added, feature('Added', 'Green')));

  // Broccoli sees neither of these by itself.
  await expect(['✓ Added', '✗ Note'], () => app.write('settings/tea.txt', 'Assam'));
  await expect(['✗ Note', '✗ Added'], () => writeKeepingTime(app, COMPONENT, component('White')));

  // A feature's module holds the file that it attaches.
  await expect(['✓ Attached'], () => app.write(added, ATTACHING), 'Attached');
  await expect(['✗ Attached'], () => app.write('tests/fixtures/tea.txt', 'Black'), 'Attached');
  await expect(['✓ Attached'], () => app.write(added, ATTACHING.replace('tea.txt', 'other.txt')));

  child.stdin.write('q');
  assert.deepEqual(await once(child, 'close'), [1, null]);
}
