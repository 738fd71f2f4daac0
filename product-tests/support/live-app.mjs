// A built app with the page at /desk, and the means to give steps to a command in it.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.cjs';
import { cliApp } from './cli-app.mjs';

export const DESK = 'tests/acceptance/desk.feature';

/** CI has no screen, so for `--headed` a script notes the browser's arguments and then hides it again. */
export function hideBrowser(app) {
  app.write(
    'browser',
    `#!/bin/sh\necho "$@" > "$0.args"\nexec "${findBrowser()}" --headless "$@"\n`,
  );
  chmodSync(join(app.root, 'browser'), 0o755);
  const TESTEM = JSON.stringify({ browser_paths: { Chromium: join(app.root, 'browser') } });
  return { TESTEM, DISPLAY: ':0' };
}

/** The test page of the one browser that the command has open, in Playwright's hands. */
export async function testPage(app) {
  const args = execFileSync('ps', ['-ww', '-o', 'args=', '-p', String(app.browsers()[0])]);
  const [, profile] = /--user-data-dir=(\S+)/.exec(args);
  const [port] = readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n');
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  return browser
    .contexts()[0]
    .pages()
    .find((page) => page.url().includes('/tests/'));
}

/** For a running `try --json`: gives one entry at a time, and waits for its answer. */
export function conversation(child) {
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return async (entry) => {
    child.stdin.write(`${entry}\n`);
    const { value, done } = await answers.next();
    if (done) throw new Error(`No answer to ${entry}:\n${child.output}`);
    return JSON.parse(value);
  };
}

export async function liveApp(name, files = {}) {
  const app = cliApp(name, files, 'live');
  app.edit('app/router.ts', (code) =>
    code.replace("this.route('login');", "$& this.route('desk');"),
  );
  app.edit('package.json', (text) => {
    const options = { realistic: true, doubtful: 'fail' };
    return JSON.stringify({ ...JSON.parse(text), 'ember-yadda': options });
  });
  await app.build();

  return {
    ...app,
    headed: hideBrowser(app),

    /** Starts `try --json` on the build in dist/. */
    talk(t, args = [], env) {
      const child = app.launch(['try', '--dist', 'dist', '--json', ...args], env);
      const ended = app.ended(child);
      t.after(() => (child.kill(), ended));
      return { child, ended, say: conversation(child), end: () => (child.stdin.end(), ended) };
    },

    /** Runs `try` with all of its input at once. */
    pipe(input, ...args) {
      const child = app.launch(['try', ...args]);
      child.stdin.end(input);
      return app.ended(child);
    },
  };
}
