import { describe, expect, test, vi } from 'vitest';
import { $, eventsOn, isLinked, openPage, PATIENT, typesOf } from './support.js';

const COVER = '<div class="veil" style="position: fixed; inset: 0"></div>';

describe('a click', () => {
  test('has the events of a real one, and moves the focus', async () => {
    const page = await openPage('<button>Save</button>');
    const events = eventsOn($('button'), 'pointerdown mousedown focus mouseup click');
    await page.find('"Save"').click();
    expect(typesOf(events)).toBe('pointerdown mousedown focus mouseup click');
    expect(events.at(-1).isTrusted).toBe(isLinked);
  });

  test('may be double, or with the right button', async () => {
    const page = await openPage('<button>Save</button>');
    const events = eventsOn($('button'), 'click dblclick contextmenu');
    await page.find('"Save"').click({ count: 2 });
    await page.find('"Save"').click({ button: 'right' });
    expect(typesOf(events)).toBe('click click dblclick contextmenu');
  });

  test('scrolls to its element, and takes the part of it that is free', async () => {
    const page = await openPage(`<div style="position: relative; margin-top: 3000px">
      <button style="width: 200px">Save</button>
      <div style="position: absolute; left: 0; top: 0; width: 120px; height: 100%"></div></div>`);
    const clicks = eventsOn($('button'), 'click');
    await page.find('"Save"').click();
    expect(clicks).toHaveLength(1);
  });

  test.each([
    ['<button disabled>Save</button>', 'is disabled.'],
    ['<fieldset disabled><button>Save</button></fieldset>', 'is disabled.'],
    ['<button aria-disabled="true">Save</button>', 'is disabled.'],
    ['<button hidden>Save</button>', 'is not shown: <button> has the hidden attribute.'],
    ['<div inert><button>Save</button></div>', 'is inert: <div> has the inert attribute.'],
    ['<button style="pointer-events: none">Save</button>', 'cannot receive pointer events'],
    [`<button>Save</button>${COVER}`, 'is covered by <div class="veil">.'],
    [
      '<button>Save</button><div class="cookies"><b style="position: fixed; inset: 0 auto auto 0; width: 300px; height: 90px">Accept?</b></div>',
      'is covered by <b> in <div class="cookies">, which says "Accept?", 300 by 90 pixels at 0, 0.',
    ],
  ])('is refused by %s', async (html, reason) => {
    const page = await openPage(html);
    const clicks = eventsOn($(''), 'click');
    await expect(page.find('`button`').click()).rejects.toThrow(`\`button\` ${reason}`);
    expect(clicks).toEqual([]);
  });

  test('is refused while its element keeps moving', async () => {
    const page = await openPage('<button>Save</button>');
    $('button').animate({ translate: ['0', '500px'] }, { duration: 20_000, iterations: Infinity });
    await expect(page.find('"Save"').click()).rejects.toThrow(
      'keeps moving, so the pointer cannot be aimed at it',
    );
  });

  test('cannot take the tests off their page', async () => {
    const page = await openPage('<a href="/elsewhere">Leave</a>');
    const clicks = eventsOn($('a'), 'click');
    await expect(page.find('"Leave"').click()).rejects.toThrow('was about to load /elsewhere');
    expect(clicks).toHaveLength(1);
  });
});

describe('a field', () => {
  test('is filled at once, and typed into key by key', async () => {
    const page = await openPage('<label>Name <input value="Old"></label>');
    const events = eventsOn($('input'), 'keydown input change');
    await page.find('"Name"').fill('An');
    expect(typesOf(events.splice(0))).toBe('input change');
    await page.find('"Name"').type('na');
    expect(typesOf(events)).toBe('keydown input keydown input');
    expect($('input').value).toBe('Anna');
  });

  test('is told from a button of the same name by what is done to it', async () => {
    const page = await openPage('<input aria-label="Search"><button>Search</button>');
    const clicks = eventsOn($('button'), 'click');
    await page.find('"Search"').field().fill('tea');
    await page.find('"Search"').click();
    expect([$('input').value, clicks.length]).toEqual(['tea', 1]);
  });

  test.each([
    ['<input readonly>', 'is read-only.'],
    ['<input disabled>', 'is disabled.'],
    ['<input maxlength="2">', 'takes at most 2 characters.'],
    ['<input type="date">', 'does not take "tea"'],
    ['<input onbeforeinput="event.preventDefault()">', 'has refused the text.'],
  ])('such as %s refuses a text', async (html, reason) => {
    const page = await openPage(html);
    await expect(page.find('`input`').fill('tea')).rejects.toThrow(reason);
    expect($('input').value).toBe('');
  });
});

describe('a select', () => {
  const SIZES = `<select aria-label="Size"><option value="s">Small</option><option value="l">Large</option>
    <option disabled>Huge</option><option hidden>Tiny</option></select>`;

  test('is picked from by text, and filled by text or by value', async () => {
    const page = await openPage(SIZES);
    const events = eventsOn($('select'), 'input change');
    await page.select($('select'), 'Large');
    await page.select($('select'), 'Large');
    expect([$('select').value, typesOf(events)]).toEqual(['l', 'input change']);
    await page.find('"Size"').fill('s');
    expect($('select').value).toBe('s');
  });

  test.each([
    ['Huge', '"Huge" is disabled.'],
    ['Tiny', 'There is no option "Tiny". The options: "Small", "Large", "Huge".'],
  ])('does not offer %s', async (text, message) => {
    const page = await openPage(SIZES);
    await expect(page.select($('select'), text)).rejects.toThrow(message);
    await expect(page.find('"Size"').fill(text)).rejects.toThrow(message);
  });
});

describe('keys', () => {
  test('do what they do in a browser', async () => {
    const page = await openPage(
      '<form onsubmit="return false"><input id="a"><input disabled><input id="b"><button>Go</button></form>',
    );
    const submits = eventsOn($('form'), 'submit');
    await page.find('`#a`').press('Tab');
    expect(document.activeElement.id).toBe('b');
    await page.press('Enter');
    expect(submits).toHaveLength(1);
  });

  test('carry their modifiers, and an unknown one is named', async () => {
    const page = await openPage('<input>');
    const events = eventsOn($('input'), 'keydown');
    await page.find('`input`').press('ctrl+Enter');
    expect(events.at(-1)).toMatchObject({ key: 'Enter', keyCode: 13, ctrlKey: true });
    await expect(page.press('hyper+a')).rejects.toThrow('"hyper" is not a modifier');
  });
});

test('a :hover style applies with the link, and is refused without it', async () => {
  const page =
    await openPage(`<style>p { display: none } button:hover + p { display: block }</style>
    <button>Help</button><p>Tip</p>`);
  const hovering = page.find('"Help"').hover();
  if (isLinked) await hovering;
  else await expect(hovering).rejects.toThrow('needs the link to the browser');
  expect($('p').checkVisibility()).toBe(isLinked);
});

test('a drag ends on what takes the drop, and fails on what does not', async () => {
  const page = await openPage(
    '<p draggable="true">Tea</p><p id="basket" ondragover="event.preventDefault()">Basket</p><p>Floor</p>',
  );
  const drops = eventsOn($(''), 'drop');
  await page.find('"Tea"').dragTo(page.find('"Basket"'));
  await expect(page.find('"Tea"').dragTo(page.find('"Floor"'))).rejects.toThrow(
    '"Floor" does not accept the drop: a drop target has to call preventDefault() on dragover.',
  );
  expect(drops.map(({ target }) => target.id)).toEqual(['basket']);
});

describe('a frame', () => {
  test('lets the pointer and the keys reach its elements', async () => {
    const form = `<div style="height: 300px"></div><input aria-label="Card"><button>Pay</button>`;
    const page = await openPage(
      `<iframe style="margin: 40px; border: 9px solid" srcdoc='${form}'></iframe>`,
      PATIENT,
    );
    await page.find('"Card"').type('42');
    const inner = $('iframe').contentDocument;
    const clicks = eventsOn(inner.querySelector('button'), 'click');
    await page.find('"Pay"').click();
    expect([inner.querySelector('input').value, clicks.length]).toEqual(['42', 1]);
  });

  test('takes no click while it is covered', async () => {
    const page = await openPage(
      `<iframe srcdoc="<button>Pay</button>"></iframe><p style="position: fixed; inset: 0; margin: 0">Wait</p>`,
    );
    await vi.waitUntil(() => page.find('"Pay"').all().length, { timeout: 20_000 });
    await expect(page.find('"Pay"').click()).rejects.toThrow('cover');
  });
});
