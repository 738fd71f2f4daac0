// A whole run starts from nothing. A single test file reuses the apps that it finds.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { smokeFolder } from './folders.mjs';
import { packedPackages } from './tarballs.mjs';

/** Each has an app to itself, so they can run beside the files that share theirs. */
const APART = /^(?:addon|oldest|webpack)\./;

rmSync(smokeFolder, { recursive: true, force: true });
console.log(`The apps go to ${smokeFolder}`);
const env = { ...process.env, SMOKE_TARBALLS: JSON.stringify(packedPackages()) };
const files = globSync(join(import.meta.dirname, '../*.test.mjs'));

for (const lane of Map.groupBy(files, (file) => APART.test(basename(file))).values()) {
  const args = ['--test', '--test-concurrency', '1', ...lane];
  void once(spawn(process.execPath, args, { env, stdio: 'inherit' }), 'close').then(([status]) => {
    if (status !== 0) process.exitCode = 1;
  });
}
