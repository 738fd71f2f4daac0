import { expect, test } from 'vitest';
import { shownText } from '../../src/browser/dom/shown-text.ts';
import { $, openPage } from './support.js';

const p = (style) => `<p style="${style}">Tea</p>`;

test.each([
  [p('display: none'), '<p> has display: none', true],
  [p('visibility: hidden'), '<p> has visibility: hidden', true],
  [`<div hidden>${p('')}</div>`, '<div> has the hidden attribute', true],
  [`<details>${p('')}</details>`, '<details> is closed', true],
  [`<dialog>${p('')}</dialog>`, '<dialog> is closed', true],
  [`<div style="opacity: 0">${p('')}</div>`, '<div> has opacity: 0', false],
  [`<div style="height: 0; overflow: hidden">${p('')}</div>`, '<div>', false],
  [p('position: absolute; left: -9999px'), 'off the', false],
  ['<p></p>', 'it has no size', false],
])('%s is hidden', async (html, reason, alsoWithoutRealistic) => {
  const [realistic, plain] = [await openPage(html), await openPage('', { realistic: false })];
  expect(realistic.whyHidden($('p'))).toContain(reason);
  expect(realistic.whyUnreadable($('p'))).toContain(reason);
  expect(plain.whyHidden($('p'))).toBe(alsoWithoutRealistic ? reason : undefined);
  expect(plain.whyUnreadable($('p'))).toBeUndefined();
});

test.each([
  [p('opacity: 0.1'), 'p'],
  [p('margin-top: 5000px'), 'p'],
  [p('display: contents'), 'p'],
  [p('height: 0'), 'p'],
  [`<div style="height: 20px; overflow: auto">${p('margin-top: 500px')}</div>`, 'p'],
  ['<label><input type="checkbox" style="opacity: 0"> Agree</label>', 'input'],
  ['<select><option>Small</option><option id="large">Large</option></select>', '#large'],
])('%s is shown', async (html, selector) => {
  expect((await openPage(html)).whyHidden($(selector))).toBeUndefined();
});

test.each([
  ['<p>Green</p><p>t<b>ea</b></p>', 'Green tea', 'Green tea'],
  ['Green <i hidden>cold</i> tea<input value="typed">', 'Green tea', 'Green tea'],
  [p('text-transform: uppercase'), 'Tea', 'TEA'],
  [p('color: transparent'), '', ''],
  ['<select><option>Small</option><option selected>Large</option></select>', 'Large', 'Large'],
])('%s shows "%s"', async (html, markup, screen) => {
  await openPage(html);
  expect(shownText($(''))).toEqual([markup, screen]);
});

test('hidden text is read only without realistic', async () => {
  const html = '<p>Green <i hidden>cold</i> tea</p><input value="secret" hidden>';
  const [realistic, plain] = [await openPage(html), await openPage('', { realistic: false })];
  const read = (page, selector) => [...new Set(page.textsOf($(selector)))];
  expect([read(realistic, 'p'), read(realistic, 'input')]).toEqual([['Green tea'], ['']]);
  expect([read(plain, 'p'), read(plain, 'input')]).toEqual([
    ['Green cold tea', 'Green tea'],
    ['secret'],
  ]);
});

test('an inline style that is overridden counts only without realistic', async () => {
  const html = `<style>p { color: blue !important }</style>${p('color: red')}`;
  const [realistic, plain] = [await openPage(html), await openPage('', { realistic: false })];
  const has = (page, colour) => page.compareStyle($('p'), 'color', colour).holds;
  expect([has(realistic, '#00f'), has(realistic, 'red')]).toEqual([true, false]);
  expect([has(plain, '#00f'), has(plain, 'red'), has(plain, 'green')]).toEqual([true, true, false]);
});
