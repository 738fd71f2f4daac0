// playwright-bdd from the registry, with steps for the `realistic` suite's own features.
import { cpSync, mkdtempSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { appFolder } from '../../product-tests/support/app-folder.mjs';
import { findBrowser } from '../../scripts/find-browser.cjs';

const STEPS = `
import { expect } from '@playwright/test';
import { createBdd } from 'playwright-bdd';
const { When, Then } = createBdd();
When('I visit {string}', ({ page }, url) => page.goto(url));
When('I fill in {string} with {string}', ({ page }, name, text) => page.getByLabel(name).fill(text));
When('I click {string}', ({ page }, name) => page.getByRole('button', { name }).click());
Then('I should be on {string}', ({ page }, url) => expect(page).toHaveURL(url));
Then('I should see the {string} heading', ({ page }, name) => expect(page.getByRole('heading', { name })).toBeVisible());
Then('I should see {string}', ({ page }, text) => expect(page.getByText(text)).toBeVisible());
Then('I should NOT see {string}', ({ page }, text) => expect(page.getByText(text)).toBeHidden());
Then('I should see {int} list items', ({ page }, count) => expect(page.getByRole('listitem')).toHaveCount(count));
Then('the {string} link should link to {string}', ({ page }, name, url) => expect(page.getByRole('link', { name })).toHaveAttribute('href', url));
Then('the {string} field should have value {string}', ({ page }, name, text) => expect(page.getByLabel(name)).toHaveValue(text));
`;

const configFor = (baseURL) => `
import { defineBddConfig } from 'playwright-bdd';
export default {
  testDir: defineBddConfig({ features: 'features/*.feature', steps: 'steps.js' }),
  fullyParallel: true,
  workers: ${availableParallelism()},
  reporter: 'dot',
  use: ${JSON.stringify({ baseURL, launchOptions: { executablePath: findBrowser() } })},
};`;

/** Installs it and generates its tests, neither of which is timed. */
export async function playwrightPeer(features, baseURL) {
  const root = mkdtempSync(join(tmpdir(), 'playwright-peer-'));
  const peer = appFolder(root, [join(root, 'node_modules/.bin')]);
  cpSync(features, join(root, 'features'), { recursive: true });
  peer.write('package.json', '{ "type": "module" }');
  peer.write('steps.js', STEPS);
  peer.write('playwright.config.js', configFor(baseURL));
  for (const [command, ...args] of [
    ['npm', 'install', 'playwright-bdd@9', '@playwright/test@1'],
    ['bddgen'],
  ]) {
    const { status, output } = await peer.run(command, args);
    if (status !== 0) throw new Error(output);
  }
  return peer;
}
