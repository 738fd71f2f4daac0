// Under a content security policy with no inline styles or scripts and no eval, nothing is violated.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { assertHas, assertRun, cliApp, listed } from '../support/cli-app.mjs';
import { CHROMIUM_AND_FIREFOX } from '../support/firefox.mjs';
import { moveToMocha } from '../support/mocha-app.mjs';
import { parseTap } from '../support/tap.mjs';

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'report-sample'",
  "style-src 'self' 'report-sample'",
  "img-src 'self'",
  "connect-src 'self'",
  // Testem reports through a frame.
  "frame-src 'self'",
].join('; ');

const HEAD = `<head>
  <meta http-equiv="Content-Security-Policy" content="${POLICY}">
  <script src="/violations.js" data-embroider-ignore></script>
  <link rel="stylesheet" href="/page.css" data-embroider-ignore>`;

const FAILING = 'A failure, with its snapshot';
const LAST = 'No violation';

for (const framework of ['QUnit', 'Mocha']) {
  describe(`under ${framework}`, () => {
    let app;
    before(async () => {
      app = cliApp(`content-security-${framework.toLowerCase()}`, {}, 'content-security');
      app.edit('tests/index.html', (html) => html.replace('<head>', HEAD));
      if (framework === 'Mocha') {
        moveToMocha(app);
        app.write('tests/unit/own-test.js', "it('has a test of its own', () => {});");
      }
      await app.build();
    });

    for (const browser of CHROMIUM_AND_FIREFOX.launch_in_ci) {
      const config = {
        ...(browser === 'Firefox' && CHROMIUM_AND_FIREFOX),
        launch_in_ci: [browser],
      };

      test(`the app's test script violates nothing in ${browser}`, async () => {
        const { output } = await app.testem('', config);
        const results = parseTap(output);
        assert.deepEqual(
          results.filter(({ status }) => status !== 'ok'),
          [results.named(FAILING)],
        );
        assertHas(results.named(FAILING).details, 'On purpose');
        for (const name of [LAST, 'has a test of its own']) results.named(name);
      });

      test(`the command violates nothing in ${browser}, and reports the page`, async () => {
        const report = `tmp/${browser}.html`;
        const run = await app.test([`--format=html:${report}`], { TESTEM: JSON.stringify(config) });
        assertRun(run, 1, `✓ ${LAST}`, 'On purpose');
        assert.deepEqual(
          listed(run).filter((line) => !line.startsWith('✓')),
          [`✗ ${FAILING}`],
          run.output,
        );
        assertHas(app.read(report), 'page.html', 'padding: 2px');
      });
    }
  });
}
