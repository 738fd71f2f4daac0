// Opens a page on plain markup, as the runner would on an app.
import { inject, onTestFinished } from 'vitest';
import { cdp } from 'vitest/browser';
import { provideTestHelpers } from '../../src/browser/dom/test-root.ts';
import { createPage } from '../../src/browser/page/current-page.ts';
import { commandFor } from '../../src/node/link/operations.ts';
import { LINK_REPLY, LINK_SEND } from '../../src/shared/model/link.ts';

export const isLinked = inject('device') === 'linked';

/** The tests run in a frame, and the browser takes the coordinates of its window. */
function inWindow(operation) {
  if (operation.type !== 'pointer') return operation;
  const { left, top, width } = frameElement.getBoundingClientRect();
  const scale = width / innerWidth;
  return { ...operation, x: left + operation.x * scale, y: top + operation.y * scale };
}

if (isLinked) {
  globalThis.Testem = {};
  globalThis[LINK_SEND] = async (request) => {
    const { id, operations } = JSON.parse(request);
    for (const operation of operations)
      await cdp().send(...commandFor(inWindow(operation), 'linux'));
    globalThis[LINK_REPLY]({ id });
  };
}

export const $ = (selector) => document.querySelector(`#app ${selector}`);

provideTestHelpers({ getRootElement: () => $(''), isSettled: () => true });

export async function openPage(html, { realistic = true, waitTimeout = 100 } = {}) {
  const root = document.body.appendChild(document.createElement('div'));
  root.id = 'app';
  root.setHTMLUnsafe(html);
  const teardowns = [];
  const scenario = {
    remarks: [],
    log: (remark) => scenario.remarks.push(remark),
    teardown: (undo) => teardowns.unshift(undo),
    eventually: (attempt) => page.loop.retry(attempt),
  };
  const page = createPage(realistic, {
    scenario,
    waitTimeout: () => waitTimeout,
    mustBeAwaited: (start) => start(),
  });
  onTestFinished(async () => {
    for (const undo of teardowns) await undo();
    page.close();
    root.remove();
  });
  window.focus();
  await page.open();
  return page;
}

/** For a test that waits for something which does come. A busy machine cannot make it fail. */
export const PATIENT = { waitTimeout: 20_000 };

/** The events of these types that reach the element, as they come. */
export function eventsOn(element, types) {
  const events = [];
  for (const type of types.split(' '))
    element.addEventListener(type, (event) => events.push(event));
  return events;
}

export const typesOf = (events) => events.map(({ type }) => type).join(' ');
