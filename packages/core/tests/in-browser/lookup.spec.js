import { describe, expect, onTestFinished, test } from 'vitest';
import { noteLeftovers } from '../../src/browser/dom/beyond-root.ts';
import { confirmAbsence } from '../../src/browser/lookup/absence.ts';
import { elementArgument } from '../../src/browser/page/target.ts';
import { $, openPage } from './support.js';

const SHOP = `
  <h1 id="title">Shop</h1>
  <ul>
    <li data-test-product id="tea">Tea <button id="buy-tea" data-test-buy-button>Buy</button></li>
    <li data-test-product id="jam">Jam <button id="buy-jam" data-test-buy-button>Buy</button></li>
    <li data-test-product id="gone" hidden>Gone <button id="buy-gone">Buy</button></li>
  </ul>
  <label>Email * <input id="email"></label>
  <div><template shadowrootmode="open"><a id="help" href="#" data-test-help>Help</a></template></div>`;

const idsOf = (target) =>
  target
    .all()
    .map(({ id }) => id)
    .join(' ');

test.each([
  ['Products', 'tea jam gone', 'tea jam gone'],
  ['the Buy-Button of the 2nd Product', 'buy-jam', 'buy-jam'],
  ['the 4th Product', '', ''],
  ['"Buy" buttons', 'buy-tea buy-jam', 'buy-tea buy-jam'],
  ['"buy" in the list item containing "Jam"', 'buy-jam', 'buy-jam'],
  ['the "Buy" link', '', ''],
  ['the "Email" field', 'email', 'email'],
  ['"Shop"', 'title', 'title'],
  ['"Sho"', '', ''],
  ['`li:first-child`', 'tea', 'tea'],
  ['headings', 'title', ''],
  ['the Help', 'help', ''],
])('%s finds "%s", and without realistic "%s"', async (label, realistic, plain) => {
  expect(idsOf((await openPage(SHOP)).find(label))).toBe(realistic);
  expect(idsOf((await openPage('', { realistic: false })).find(label))).toBe(plain);
});

describe('a target', () => {
  test('is looked up each time it is used', async () => {
    const page = await openPage('');
    const target = page.find('the Toast');
    expect(target.all()).toEqual([]);
    for (const id of ['first', 'second']) {
      $('').innerHTML = `<p data-test-toast id="${id}"></p>`;
      expect(target.element().id).toBe(id);
    }
  });

  test('leads to what is in it', async () => {
    const page = await openPage(`${SHOP}<p data-test-row><label for="email">Also</label></p>`);
    expect(page.find('the 1st Product').child('"Buy"').element().id).toBe('buy-tea');
    expect(page.find('`[for=email]`').field().element().id).toBe('email');
    expect(
      page
        .find('`#buy-jam`')
        .refine((one) => one.closest('li'))
        .element().id,
    ).toBe('jam');
    const row = page.find('`#buy-jam`').refine(() => $('#buy-tea').closest('li'));
    expect(row.child('"Buy"').element().id).toBe('buy-tea');
    expect(page.find('the 1st Product').field().element).toThrow('one editable element');
  });

  test.each([
    ['"Buy"', /but found 2\.[^]*"Buy" in the Product containing "Jam/],
    ['the "By" button', /but found 0\.[^]*Try: +the "Buy" button/],
    ['"Gone"', /but found 0/],
    ['`li[`', /is not valid CSS/],
  ])('says why %s is not one element', async (label, message) => {
    expect((await openPage(SHOP)).find(label).element).toThrow(message);
  });

  test('of $element is still the tuple of what was found at first', async () => {
    const argument = elementArgument(await openPage(SHOP), 'the 1st Product');
    const tuple = [[$('#tea')], 'the 1st Product', '[data-test-product]:eq(0)'];
    $('#tea').remove();
    expect(argument).toStrictEqual(tuple);
    expect(Object.keys(argument)).toEqual(['0', '1', '2']);
    expect(argument.element().id).toBe('jam');
  });
});

describe('an absence', () => {
  test('is confirmed only where its container is there', async () => {
    const page = await openPage(SHOP);
    expect(confirmAbsence(page.search('"Sell" in the 1st Product'))).toBe(true);
    expect(() => confirmAbsence(page.search('"Sell" in the Basket'))).toThrow('Nothing to check');
  });

  test('is not confirmed by what an earlier scenario has left outside the test root', async () => {
    const toast = outsideRoot('<p>Saved</p>');
    noteLeftovers();
    const page = await openPage(SHOP);
    expect(page.find('"Saved"').all()).toEqual([]);
    expect(() => confirmAbsence(page.search('"Saved"'))).toThrow('is outside the test root');
    toast.textContent = 'Saved again';
    expect(page.find('"Saved again"').all()).toEqual([toast]);
  });
});

describe('beyond the test root', () => {
  test('a label looks only where it finds nothing inside', async () => {
    const page = await openPage('<button>Undo</button>');
    const toast = outsideRoot('<p><button>Undo</button> <button>Close</button></p>');
    expect(page.find('"Undo"').all()).toEqual([$('button')]);
    expect(page.find('"Close"').all()).toEqual([toast.lastChild]);
  });
});

function outsideRoot(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  const added = document.body.lastElementChild;
  onTestFinished(() => added.remove());
  return added;
}
