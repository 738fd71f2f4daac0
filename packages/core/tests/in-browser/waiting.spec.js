import { describe, expect, test, vi } from 'vitest';
import { $, eventsOn, openPage, PATIENT } from './support.js';

const later = (change) => setTimeout(change, 40);

describe('a target', () => {
  test('waits for its element to appear, to be enabled and to be rendered anew', async () => {
    const page = await openPage('', PATIENT);
    const clicks = eventsOn($(''), 'click');
    const render = (html) => ($('').innerHTML = html);
    const clicking = page.find('"Save"').click();
    await page.waitFor('a first try', () => page.loop.log.size > 0);
    render('<button disabled>Save</button>');
    await page.waitFor('a refusal', () => page.loop.log.has('"Save" is disabled.'));
    render('<button id="new">Save</button>');
    await clicking;
    expect(clicks.map(({ target }) => target.id)).toEqual(['new']);
  });

  test('is inspected again and again, and gives the last failure', async () => {
    const page = await openPage('<p data-test-count>1</p>');
    let looks = 0;
    const count = page.find('the Count');
    await expect(
      count.inspect(() => Promise.reject(new Error(`Look ${++looks}`))),
    ).rejects.toSatisfy(({ message }) => looks > 1 && message === `Look ${looks}`);
  });

  test('is inspected once without realistic', async () => {
    const page = await openPage('<p data-test-count>1</p>', { realistic: false, ...PATIENT });
    const look = vi.fn(() => Promise.reject(new Error('Not yet')));
    await expect(page.find('the Count').inspect(look)).rejects.toThrow('Not yet');
    expect(look).toHaveBeenCalledOnce();
  });

  test.each([
    ['the page', (page, button) => page.click(button)],
    ['the DOM', (_page, button) => button.click()],
  ])('is not used again once it has acted through %s', async (_name, click) => {
    const page = await openPage('<button>Save</button>', PATIENT);
    const clicks = eventsOn($(''), 'click');
    const using = page.find('"Save"').use(async (button) => {
      await click(page, button);
      throw new Error('Not saved');
    });
    await expect(using).rejects.toThrow('Not saved');
    expect(clicks).toHaveLength(1);
  });

  test('stops waiting, and acts no more, when its scenario is over', async () => {
    const page = await openPage('<button disabled>Save</button>', PATIENT);
    const clicks = eventsOn($(''), 'click');
    later(() => page.close());
    await expect(page.find('"Save"').click()).rejects.toThrow('is disabled');
    $('button').disabled = false;
    await expect(page.find('"Save"').click()).rejects.toThrow('after its scenario had ended');
    expect(clicks).toEqual([]);
  });
});

describe('an action', () => {
  const slowly = (text) => new Promise((resolve) => later(() => resolve(new Response(text))));

  test('waits for a request, its body and the request that follows', async () => {
    const page = await openPage('<button>Load</button>', PATIENT);
    page.patches.replace(window, 'fetch', { value: slowly });
    $('button').onclick = async ({ target }) => {
      const first = await (await fetch('/one')).text();
      target.textContent = await (await fetch(`${first}/two`)).text();
    };
    await page.find('"Load"').click();
    expect($('button').textContent).toBe('/one/two');
    expect([...page.loop.log]).toContain('GET /one/two');
  });

  test('waits for an animation that ends, and not for one that does not', async () => {
    const page = await openPage('<button>Go</button><p>Tea</p>', PATIENT);
    let fade;
    $('button').onclick = () => {
      fade = $('p').animate({ opacity: [0, 1] }, 200);
      $('p').animate({ color: ['red', 'blue'] }, { duration: 100, iterations: Infinity });
    };
    await page.find('"Go"').click();
    expect(fade.playState).toBe('finished');
    expect(page.scenario.remarks).toEqual([]);
  });

  test('waits for a frame of the same origin to load', async () => {
    const page = await openPage('<button>Go</button>', PATIENT);
    $('button').onclick = () => $('').setHTMLUnsafe('<iframe srcdoc="<p>Tea</p>"></iframe>');
    await page.act(() => $('button').click());
    expect([...page.loop.log]).toContain('a frame');
    expect($('iframe').contentDocument.body.textContent).toBe('Tea');
  });

  test('gives up on a request that never ends, and says so once', async () => {
    const page = await openPage('');
    page.patches.replace(window, 'fetch', { value: () => new Promise(() => {}) });
    page.patches.replace(console, 'warn', { value: vi.fn() });
    page.startStep();
    await page.act(() => void fetch('/endless'));
    await page.waitForIdle();
    expect(page.scenario.remarks).toEqual(['went on without waiting longer for GET /endless']);
    expect(console.warn.mock.calls[0][0]).toContain('GET /endless had not ended');
  });

  test('does not wait for a held call', async () => {
    const page = await openPage('');
    page.patches.replace(window, 'fetch', { value: () => new Promise(() => {}) });
    page.holdCalls()('get', '/held');
    await page.act(() => void fetch('/held'));
    expect(page.scenario.remarks).toEqual([]);
  });
});

test('waitFor ends when its condition holds, or names what has not come', async () => {
  const page = await openPage('', { realistic: false });
  later(() => $('').append('Tea'));
  await page.waitFor('tea', () => $('').hasChildNodes());
  expect($('').textContent).toBe('Tea');
  await expect(page.waitFor('jam', () => false, 20)).rejects.toThrow('Waited 20 ms for jam.');
});

describe('patches', () => {
  test('are all taken off when the scenario is over', async () => {
    const read = () => [
      fetch,
      setInterval,
      requestAnimationFrame,
      XMLHttpRequest.prototype.send,
      Date,
    ];
    const before = read();
    const page = await openPage('');
    page.patches.replace(window, 'Date', { value: class {} });
    page.patches.replace(window, 'added', { get: () => 1 });
    expect(read().filter((one) => before.includes(one))).toEqual([]);
    page.close();
    expect(read().filter((one) => !before.includes(one))).toEqual([]);
    expect(['added' in window, document.adoptedStyleSheets.length]).toEqual([false, 0]);
  });

  test('stack, unless they have one purpose', async () => {
    const { patches } = await openPage('');
    const owner = { name: () => 'tea' };
    patches.wrap(owner, 'name', (call) => `green ${call()}`);
    for (let round = 0; round < 2; round++)
      patches.wrap(owner, 'name', (call) => `hot ${call()}`, 'heat');
    expect(owner.name()).toBe('hot green tea');
  });

  test("leave somebody else's stub in place, and do nothing once it is restored", async () => {
    const page = await openPage('');
    const owner = { name: () => 'tea' };
    page.patches.wrap(owner, 'name', () => 'patched');
    const wrapper = owner.name;
    owner.name = () => 'stub';
    page.close();
    expect([owner.name(), wrapper()]).toEqual(['stub', 'tea']);
  });
});
