// An app that is only files, with the workspace's packages installed.
import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const PACKAGES = join(import.meta.dirname, '../../../..');
export const BIN = join(PACKAGES, 'cli/bin/ember-yadda.js');

const parent = realpathSync(mkdtempSync(join(tmpdir(), 'ember-yadda-check-')));
process.on('exit', () => rmSync(parent, { recursive: true }));

export function sampleApp(files) {
  const root = mkdtempSync(join(parent, 'app '));
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(PACKAGES, join(root, 'node_modules/@ember-yadda'));
  const app = {
    root,
    read: (path) => readFileSync(join(root, path), 'utf8'),
    write(path, contents) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), contents);
    },
    run: (...args) => spawnSync(process.execPath, [BIN, ...args], { cwd: root, encoding: 'utf8' }),
  };
  const manifest = { 'package.json': '{ "name": "blog", "type": "module" }' };
  for (const [path, contents] of Object.entries({ ...manifest, ...files }))
    app.write(path, contents);
  return app;
}

/** A feature with one scenario, whose steps start on line 3. */
export const scenario = (...steps) =>
  `Feature: F\n  Scenario: S\n${steps.map((step) => `    ${step}\n`).join('')}`;

export const STEPS = 'tests/yadda/steps.js';
export const FEATURE = 'tests/acceptance/a.feature';
export const READY_MADE = "export { default } from '@ember-yadda/steps';";
