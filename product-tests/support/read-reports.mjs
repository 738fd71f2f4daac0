// What each report says of each scenario, read as its own readers would.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const BY_SEVERITY = ['FAILED', 'AMBIGUOUS', 'UNDEFINED', 'PENDING', 'SKIPPED', 'PASSED'];

export const worstOf = (statuses) => BY_SEVERITY.find((one) => statuses.includes(one)) ?? 'PASSED';

/** One `{ pickle, attempts }` for each test case. An attempt has `status`, `steps` and `attachments`. */
export function casesIn(ndjson) {
  const envelopes = ndjson.trim().split('\n').map(JSON.parse);
  const all = (kind, key, id) =>
    envelopes.flatMap(({ [kind]: one }) => (one && (!key || one[key] === id) ? [one] : []));
  return all('testCase').map(({ id, pickleId, testSteps }) => ({
    pickle: all('pickle', 'id', pickleId)[0],
    attempts: all('testCaseStarted', 'testCaseId', id).map((started) => {
      const finished = all('testStepFinished', 'testCaseStartedId', started.id);
      const statusOf = (step) =>
        finished.find(({ testStepId }) => testStepId === step.id).testStepResult.status;
      return {
        status: worstOf(testSteps.map(statusOf)),
        steps: testSteps.filter(({ pickleStepId }) => pickleStepId).map(statusOf),
        attachments: all('attachment', 'testCaseStartedId', started.id),
      };
    }),
  }));
}

/** `{ group, name, status, text }` for each test case. Throws if the XML is malformed. */
export async function junitCases(browser, xml) {
  const page = await browser.newPage();
  return page.evaluate((source) => {
    const report = new DOMParser().parseFromString(source, 'text/xml');
    const error = report.querySelector('parsererror');
    if (error) throw new Error(error.textContent);
    return [...report.querySelectorAll('testcase')].map((one) => ({
      group: one.getAttribute('classname'),
      name: one.getAttribute('name'),
      status: one.querySelector('failure, skipped')?.tagName ?? 'passed',
      text: one.textContent,
    }));
  }, xml);
}

const scenarioHeadings = (page) => page.getByRole('heading', { name: /^Scenario:/ });

/**
 * Opens an HTML report. It draws itself some time after it has loaded, and a feature that has
 * passed is closed at first, so this opens features until that many scenarios are shown.
 */
export async function openReport(browser, app, path, scenarioCount) {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(app.root, path)).href);
  const closed = page.locator('button[slot=trigger][aria-expanded=false]');
  const last = scenarioHeadings(page).nth(scenarioCount - 1);
  while (!(await last.isVisible())) {
    await last.or(closed).first().waitFor();
    if (await closed.count()) await closed.first().click();
  }
  return page;
}

/** `{ name, status }` for each scenario that an open report shows, with the status of its icons. */
export async function htmlCases(page) {
  const scenarios = await scenarioHeadings(page).evaluateAll((all) =>
    all.map((heading) => ({
      name: heading.textContent.replace(/^Scenario:\s*/, ''),
      icons: [...heading.closest('section').querySelectorAll('[data-status]')].map(
        (icon) => icon.dataset.status,
      ),
    })),
  );
  return scenarios.map(({ name, icons }) => ({ name, status: worstOf(icons) }));
}
