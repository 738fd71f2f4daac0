import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../bin/ember-yadda.js', import.meta.url));

export const saved = (name) => readFileSync(new URL(`saved/${name}`, import.meta.url), 'utf8');

/** A folder with a package.json and the files, in which the command can run. */
export function tempApp(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ember-yadda-running-')));
  after(() => rmSync(root, { recursive: true }));
  const app = {
    root,
    read: (path) => readFileSync(join(root, path), 'utf8'),
    write(path, text) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
      return path;
    },
    /** Asserts the exit status, and that each text is in the output. */
    expect(args, status, ...texts) {
      const run = spawnSync(process.execPath, [BIN, ...args], { cwd: root, encoding: 'utf8' });
      const output = run.stdout + run.stderr;
      assert.equal(run.status, status, output);
      for (const text of texts) assert.ok(output.includes(text), `No "${text}" in:\n${output}`);
      return run;
    },
  };
  for (const file of Object.entries({ 'package.json': '{}', ...files })) app.write(...file);
  return app;
}
