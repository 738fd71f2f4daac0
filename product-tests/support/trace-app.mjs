// An app for traces, and the means to look at one in a browser.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { cliApp } from './cli-app.mjs';

const FONTS = new URL('../node_modules/playwright-core/lib/vite/recorder/assets/', import.meta.url);

export async function traceApp(name) {
  const font = readdirSync(FONTS).find((file) => file.endsWith('.ttf'));
  const files = {
    'public/fonts/icons.ttf': readFileSync(new URL(font, FONTS)),
    'public/images/photo.png': readFileSync(
      new URL('../../docs/images/report.png', import.meta.url),
    ),
  };
  const app = cliApp(name, files, 'trace');
  app.edit('package.json', (text) =>
    JSON.stringify({ ...JSON.parse(text), 'ember-yadda': { waitTimeout: 500 } }),
  );
  await app.build();
  return app;
}

/** Each piece of data in a trace's page as `{ name, text }`, unpacked. */
export function dataIn(html) {
  return [
    ...html.matchAll(/<script type="application\/json" data-name="(.*?)">(.*)<\/script>/g),
  ].map(([, name, json]) => {
    const data = JSON.parse(json);
    const text =
      typeof data === 'string'
        ? String(gunzipSync(Buffer.from(data, 'base64')))
        : JSON.stringify(data);
    return { name, text };
  });
}

export async function openTrace(browser, { root }, path, viewport = { width: 1440, height: 900 }) {
  const page = await browser.newPage({ viewport });
  const [errors, requests] = [[], []];
  page.on('pageerror', (error) => errors.push(error));
  page.on('requestfinished', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(root, path)).href);
  const list = (name) => page.getByRole('listbox', { name });
  const shown = () => page.locator('.window:not([aria-busy]), .page .absence, .attached').waitFor();
  await shown();
  return {
    page,
    errors,
    requests,
    shown,
    frame: page.frameLocator('.window > iframe'),
    options: (name) => list(name).getByRole('option'),
    chosen: (name) => list(name).getByRole('option', { selected: true }),
    section: (name) => page.getByRole('region', { name, exact: true }),
    async choose(scenario, step) {
      await list('Scenarios').getByRole('option', { name: scenario }).first().click();
      await list('Steps').and(page.locator(':not([aria-busy])')).waitFor();
      if (step) await list('Steps').getByRole('option', { name: step }).last().click();
      await shown();
    },
  };
}
