// A failure's last lines and its trace, on every kind of build, and under a rootURL.
import assert from 'node:assert/strict';
import { launchBrowser } from '../../support/browser.mjs';
import { assertRun } from '../../support/cli-app.mjs';
import { openTrace } from '../../support/trace-app.mjs';

const LEAF = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';
const ROUTE = `import Route from '@ember/routing/route';
export default class extends Route {
  beforeModel(transition) {
    transition.router.transitionTo('index');
  }
}`;
const FEATURE = `Feature: Traced
  Scenario: Typing
    When I visit "/moved"
    And I fill in "Tea" with "Assam"
    Then "Tea" should have value "Sencha"`;

/** @param hasStyles Whether the app's test page links its style sheet. */
export async function assertTrace(app, t, { hasStyles = true } = {}) {
  const existing = (stem, ends) => ends.map((end) => `${stem}.${end}`).find(app.exists);
  // Testem cannot serve a Vite app from below the root.
  const root = app.exists('vite.config.mjs') ? '/' : '/shop/';
  const markup = `<img src="${root}leaf.svg" alt="Leaf" /><label class="traced">Tea <input /></label>`;
  const template = existing('app/templates/application', ['gts', 'gjs']);
  if (template) app.write(template, `<template>${markup}</template>`);
  else app.write('app/templates/application.hbs', markup);
  app.edit(existing('app/router', ['ts', 'js']), (code) =>
    code.replace(/Router\.map\(function ?\(\) ?\{/, "$&this.route('moved');"),
  );
  app.edit('config/environment.js', (code) => code.replace("rootURL: '/'", `rootURL: '${root}'`));
  app.write('app/routes/moved.js', ROUTE);
  app.write('app/styles/app.css', `.traced { color: teal; background: url(${root}leaf.svg); }`);
  app.write('public/leaf.svg', LEAF);
  app.write('tests/acceptance/traced.feature', FEATURE);
  const run = await app.run('ember-yadda', ['test', '--name=Typing', '--format=trace:trace.html']);
  assertRun(run, 1, 'Wrote trace.html');
  // The oldest app's index redirects once more.
  assert.match(run.output, /Redirect: +\/moved → (?:\/|the route "index" → \/welcome)\n/);

  const browser = await launchBrowser();
  t.after(() => browser.close());
  const { page, frame, errors } = await openTrace(browser, app, 'trace.html');
  assert.equal(await frame.getByLabel('Tea').inputValue(), 'Assam');
  assert.equal(await frame.getByAltText('Leaf').evaluate((image) => image.naturalWidth), 30);
  const style = await frame.locator('.traced').evaluate((label) => {
    const { color, backgroundImage } = getComputedStyle(label);
    return [color, backgroundImage.slice(0, 23)];
  });
  const styled = ['rgb(0, 128, 128)', 'url("data:image/svg+xml'];
  assert.deepEqual(style, hasStyles ? styled : ['rgb(0, 0, 0)', 'none']);
  assert.deepEqual([await page.locator('.mark').count(), errors], [1, []]);
}
