// What a user does and sees in VS Code's window.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser } from '../../../../../product-tests/support/browser.mjs';
import { startCodeServer } from './code-server.js';

const PATIENCE = Number(process.env.PATIENCE ?? 120_000);

/** Repeats a check until it passes. */
export async function eventually(check) {
  for (const end = Date.now() + PATIENCE; ; await sleep(200)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** The language servers that have been started from within a folder. */
export function serversIn(folder) {
  return execFileSync('ps', ['-eww', '-o', 'args='], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes(folder) && line.includes('ember-yadda.js lsp'));
}

export async function openWorkbench(folder, options) {
  const server = await startCodeServer(options);
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(PATIENCE);
  await page.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  await page.goto(`${server.url}/?folder=${encodeURIComponent(folder)}`);
  await page.locator('.explorer-item').first().waitFor();

  const texts = async (selector) =>
    (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());

  async function pick(typed, shown) {
    await eventually(async () => {
      // An open palette does not learn of new commands.
      const palette = page.locator('.quick-input-box');
      if (await palette.isVisible()) await page.keyboard.press('Escape');
      await palette.waitFor({ state: 'hidden', timeout: 2000 });
      await page.keyboard.press('F1');
      await page.locator('.quick-input-box input').fill(typed, { timeout: 2000 });
      const label = page.locator('.quick-input-list .label-name', { hasText: shown });
      await label.first().click({ timeout: 4000 });
    });
  }

  const workbench = {
    page,
    texts,
    command: (title) =>
      pick(`>${title}`, new RegExp(`^${RegExp.escape(title).replaceAll('\\x20', '\\s')}$`)),

    /** @param place `path` or `path:line` */
    async open(place) {
      const name = place.replace(/.*\/|:.*/g, '');
      await pick(place, new RegExp(`^${RegExp.escape(name)}(:\\d+)?$`));
      await page.locator('.tab.active', { hasText: name }).waitFor();
      await page.locator('.editor-instance .view-line').first().waitFor();
    },

    /** From an open context menu, which takes no click in its first moments. */
    async choose(title) {
      await page.getByRole('menuitem', { name: title }).hover();
      await page.keyboard.press('Enter');
    },

    /** Waits until one of the elements holds the text. */
    shows: (selector, text) =>
      eventually(async () => {
        const all = await texts(selector);
        assert.ok(
          all.some((one) => one.includes(text)),
          `No "${text}" in ${JSON.stringify(all)}`,
        );
      }),

    async close() {
      await browser.close();
      await server.stop();
    },
  };
  return workbench;
}
