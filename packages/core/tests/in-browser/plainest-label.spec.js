import { expect, test } from 'vitest';
import { testHelpers } from '../../src/browser/dom/test-root.ts';
import { Labeller } from '../../src/browser/lookup/plainest-label.ts';
import { $, openPage } from './support.js';

const twice = (html) => html.replace(' id="it"', '').replace('Tea', 'Jam') + html;

test.each([
  ['"Save"', '<h2>Save</h2><button id="it">Save</button>'],
  ['"Email"', '<label>Email * <input id="it"></label>'],
  ['the "Save" button', '<a href="#">Save</a><button id="it">Save</button>'],
  ['"Say \\"hi\\" in \\\\"', '<button id="it">Say "hi" in \\</button>'],
  [
    '"Buy" in the list item containing "Tea"',
    twice('<li><b>Tea</b> <button id="it">Buy</button></li>'),
  ],
  [
    '"Buy" in the "Tea" article',
    twice('<article><h2>Tea</h2><button id="it">Buy</button></article>'),
  ],
  [
    '"Buy" in the "Tea" group',
    twice('<fieldset><legend>Tea</legend><button id="it">Buy</button></fieldset>'),
  ],
  [
    '"Buy" in the "Tea" section',
    twice('<section><h2>Tea</h2><button id="it">Buy</button></section>'),
  ],
  ['"3" in the "Tea" row', `<table>${twice('<tr><td>Tea</td><td id="it">3</td></tr>')}</table>`],
  [
    'the checkbox in the "Tea" row',
    `<table>${twice('<tr><td><input type="checkbox" id="it"></td><td>Tea</td></tr>')}</table>`,
  ],
  ['the Close-Icon', '<button>Open</button><button id="it" data-test-close-icon></button>'],
  ['the 2nd "Buy" button', twice('<button id="it">Buy</button>')],
  ['`#it`', twice('<button id="it">${price}</button>')],
])('%s', async (label, html) => {
  const page = await openPage(html);
  const labeller = new Labeller(testHelpers().getRootElement(), page.labelRules);
  expect(labeller.labelFor($('#it'))).toBe(label);
  expect(page.find(label).all()).toEqual([$('#it')]);
});
