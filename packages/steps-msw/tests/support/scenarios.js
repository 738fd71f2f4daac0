// Runs the built steps through core's reader, matcher and runner.
import assert from 'node:assert/strict';
import { assertFails, assertPasses, runSteps } from '../../../core/tests/support/run-feature.js';
import { createDb } from './db.js';
import { server } from './server.js';

// Only now, since the steps take `fetch` as they load.
const { default: mswSteps, setupMSW } = await import('@ember-yadda/steps-msw');

const PAGE_WITHOUT_APP = {
  act: async (work) => void (await work()),
  waitForIdle: async () => {},
  holdCalls: () => () => () => {},
};

export { assertFails, setupMSW };

/**
 * Runs one scenario. Beside core's result, it gives the `responses` that the app has had, as
 * `200 body` or `network error`, and the messages of the `uncaught` errors.
 */
export async function run(lines, { db = createDb(), setUp, steps, options } = {}) {
  const [responses, uncaught, requests] = [[], [], []];
  globalThis.reportError = ({ message }) => uncaught.push(message);

  function send(method, url, body) {
    const request = fetch(url, { method, body }).then(
      async (response) => responses.push(`${response.status} ${await response.text()}`.trim()),
      () => responses.push('network error'),
    );
    requests.push(request);
    return request;
  }

  const result = await runSteps(lines, {
    options,
    page: PAGE_WITHOUT_APP,
    annotations: { '*': setUp ?? ((hooks) => setupMSW(hooks, { worker: server, db })) },
    steps: {
      ...mswSteps,
      ...steps,
      'When the app sends ([A-Z]+) (\\S+)(?: with (.+))?': send,
      async 'When the app begins ([A-Z]+) (\\S+)'(method, url) {
        const started = new Promise((resolve) => server.events.on('request:start', resolve));
        send(method, url);
        await started;
        // Time enough for an answer, if the call is not held.
        await fetch('/health');
      },
      'Then the app should have had $integer responses?': (count) =>
        assert.equal(responses.length, count),
      'When the app has had every response': () => Promise.all(requests),
    },
  });
  await Promise.all(requests);
  return { ...result, responses, uncaught };
}

export async function passes(lines, settings) {
  const result = await run(lines, settings);
  assertPasses(result);
  return result;
}

/** The last step must be the one that fails, with these texts in its message. */
export async function fails(lines, ...texts) {
  const last = lines.split('\n').findLastIndex((line) => /^\s*(?:Given|When|Then|And) /.test(line));
  assertFails(await run(lines), `a.feature:${last + 4}\n`, ...texts);
}

export const block = (text) => `\n"""\n${text}\n"""`;
