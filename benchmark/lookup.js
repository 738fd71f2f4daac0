// How long a label takes on a page of 2,000 elements. Each look-up follows a change to the page.
import { scratchApp } from '../product-tests/support/scratch-app.mjs';
import { printMedian } from './support/measure.js';

const LABELS = [
  'the "Delete 150" button',
  'the "Amount 150" field',
  '"Delete 150"',
  '"Tea 150"',
  'the row containing "Tea 150"',
  'links',
  'the 150th Row',
];

const TEST = `
import { findAllByLabel } from '@ember-yadda/core/dom-helpers';
import QUnit, { module, test } from 'qunit';
import { setupRenderingTest } from '../helpers';

const row = (_, n) => \`<tr data-test-row><td><b>Tea \${n}</b></td><td><a href="/\${n}">More</a></td>
  <td><label>Amount \${n} <input></label></td><td><button>Delete \${n}</button></td></tr>\`;

module('Look-up', function (hooks) {
  setupRenderingTest(hooks);
  test('times', async function () {
    const table = this.element.appendChild(document.createElement('table'));
    table.innerHTML = Array.from({ length: 200 }, row).join('');
    for (const label of ${JSON.stringify(LABELS)}) {
      const times = [];
      for (let round = 0; round < 15; round++) {
        table.querySelector('a').textContent = 'More ' + round;
        await new Promise((resolve) => setTimeout(resolve, 30));
        const started = performance.now();
        if (findAllByLabel(label).length === 0) throw new Error(label);
        times.push(performance.now() - started);
      }
      console.log('TIMES ' + times.join());
    }
    QUnit.assert.true(table.querySelectorAll('*').length >= 2000);
  });
});`;

const app = scratchApp('bench-lookup', {
  options: { realistic: true },
  files: { 'tests/integration/lookup-test.js': TEST },
});
await app.build();
const { status, output } = await app.testem('hidepassed');
if (status !== 0) throw new Error(output);
for (const [at, [, times]] of [...output.matchAll(/TIMES ([\d.,]+)/g)].entries())
  printMedian(`${LABELS[at]}, ms`, times.split(',').map(Number), 1);
