// A scratch app with the means to run the command in it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { scratchApp } from './scratch-app.mjs';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));
export const CLI = pathOf('../../packages/cli/bin/ember-yadda.js');

export const GREEN = 'tests/acceptance/green';
export const RED = 'tests/acceptance/red';
export const ODD = 'tests/acceptance/odd';

export function assertHas(text, ...parts) {
  for (const part of parts) assert.ok(text.includes(part), `No "${part}" in:\n${text}`);
}

export function assertRun({ status, output }, expected, ...parts) {
  assert.equal(status, expected, output);
  assertHas(output, ...parts);
}

/** The scenarios that the terminal lists, as `✓ Title`. */
export function listed({ output }) {
  return [...output.matchAll(/^ {2}([✓✗!-] .*?) {2}/gm)].map(([, line]) => line);
}

/** Waits until a running command has printed the text, from `from` on. */
export async function printed(child, text, from = 0) {
  while (!child.output.includes(text, from)) {
    assert.equal(child.exitCode, null, `It ended without "${text}":\n${child.output}`);
    await sleep(10);
  }
}

/** @param fixture A folder of e2e/fixtures. */
export function cliApp(name, files, fixture = 'cli') {
  const app = scratchApp(name, {
    fixture: new URL(`../e2e/fixtures/${fixture}`, import.meta.url),
    files,
  });
  // Builds and browser profiles go here, so their processes have it among their arguments.
  const temp = mkdtempSync(join(tmpdir(), 'cli-'));
  process.once('exit', () => rmSync(temp, { recursive: true, force: true }));

  const launch = (args, env) =>
    app.start(process.execPath, [CLI, ...args], { TMPDIR: temp, ...env });
  const ended = async (child) => ({
    status: (await once(child, 'close'))[0],
    output: child.output,
  });
  const processes = () =>
    execFileSync('ps', ['-eww', '-o', 'pid=,args='], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => line.includes(temp) || line.includes(`${app.root}/dist`));

  return {
    ...app,
    temp,
    launch,
    ended,
    cli: (args, env) => ended(launch(args, env)),
    /** Runs features from the build in dist/. */
    test: (args, env) => ended(launch(['test', '--dist', 'dist', ...args], env)),
    /** The ids of the browsers' main processes. */
    browsers: () =>
      processes().flatMap((line) =>
        /--user-data-dir/.test(line) && !/--type=/.test(line) ? [parseInt(line)] : [],
      ),
    async assertNothingLeft() {
      for (let tries = 0; tries < 100 && processes().length > 0; tries++) await sleep(100);
      assert.deepEqual(processes(), []);
    },
  };
}
