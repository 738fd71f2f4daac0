import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { browserFlags, findBrowser } from '../../../scripts/find-browser.cjs';
import { smokeFolder } from './folders.mjs';

/** A folder whose `google-chrome` starts this machine's browser, so testem's stock config works. */
export function chromeCommandFolder() {
  const folder = join(smokeFolder, 'bin');
  const command = [findBrowser(), ...browserFlags].map((word) => `'${word}'`).join(' ');
  mkdirSync(folder, { recursive: true });
  // Another test file may be starting it just now.
  const draft = join(folder, String(process.pid));
  writeFileSync(draft, `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  renameSync(draft, join(folder, 'google-chrome'));
  return folder;
}
