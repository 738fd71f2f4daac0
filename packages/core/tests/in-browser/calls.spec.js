import { describe, expect, onTestFinished, test } from 'vitest';
import { describeWhereabouts } from '../../src/browser/page/activity/whereabouts.ts';
import { openPage, PATIENT } from './support.js';

const JSON_URL = 'data:application/json,{"a":1}';

async function pageThatLogs(realistic) {
  const page = await openPage('', { realistic, ...PATIENT });
  page.startStep();
  return page;
}

function sendXhr(url, afterSending = () => {}) {
  const xhr = new XMLHttpRequest();
  xhr.open('get', url);
  xhr.setRequestHeader('X-Tea', 'Sencha');
  xhr.send();
  return new Promise((resolve) => {
    xhr.onloadend = resolve;
    afterSending(xhr);
  });
}

const revokedUrl = () => {
  const url = URL.createObjectURL(new Blob([]));
  URL.revokeObjectURL(url);
  return url;
};

describe.each([true, false])('the log of calls, with realistic %s', (realistic) => {
  test('tells how each has ended', async () => {
    const page = await pageThatLogs(realistic);
    await fetch(new URL('/missing.json?password=x', location.href));
    await fetch(revokedUrl()).catch(() => {});
    await fetch(JSON_URL, { signal: AbortSignal.abort() }).catch(() => {});
    await sendXhr('/missing.json');
    await sendXhr(revokedUrl());
    await sendXhr('/missing.json', (xhr) => xhr.abort());
    const unanswered = fetch(JSON_URL);
    const statuses = [404, 'network error', 'aborted'];
    expect(page.callLog.calls.map(({ status }) => status)).toEqual([
      ...statuses,
      ...statuses,
      'no answer yet',
    ]);
    expect(describeWhereabouts(page)).toContain(
      'Last calls: GET /missing.json?password=***** → 404\n',
    );
    await unanswered;
  });

  test('leaves a rejection that the app ignores to be reported', async () => {
    const { fetch: original } = globalThis;
    const rejected = Promise.reject(new Error('Offline'));
    globalThis.fetch = () => rejected;
    onTestFinished(() => (globalThis.fetch = original));
    await pageThatLogs(realistic);
    // Ours has a handler on the stub's own promise, so the app must get another.
    const given = fetch('/a');
    expect(given).not.toBe(rejected);
    await expect(given).rejects.toThrow('Offline');
  });

  test('keeps bodies only for a trace, and leaves them for the app to read', async () => {
    const page = await pageThatLogs(realistic);
    await fetch(JSON_URL);
    page.callLog.keepsContent = true;
    const request = new Request(JSON_URL, {
      method: 'POST',
      body: 'Sent',
      headers: { 'X-Tea': 'Assam' },
    });
    expect(await (await fetch(request)).json()).toEqual({ a: 1 });
    await sendXhr(JSON_URL);
    const [plain, fetched, sent] = page.callLog.calls;
    await page.waitFor('the copies', () => fetched.request.body && fetched.response.body);
    expect([plain.request, plain.response]).toEqual([undefined, undefined]);
    expect(fetched.request.headers).toContainEqual(['x-tea', 'Assam']);
    expect(sent.request.headers).toEqual([['X-Tea', 'Sencha']]);
    expect([fetched.request.body, fetched.response.body, sent.response.body]).toEqual([
      'Sent',
      '{"a":1}',
      '{"a":1}',
    ]);
  });
});
