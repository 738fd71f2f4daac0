import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { browserFlags, findBrowser } from '../../../scripts/find-browser.cjs';
import { smokeFolder } from './folders.mjs';

/** A folder whose `google-chrome` starts this machine's browser, so testem's stock config works. */
export function chromeCommandFolder() {
  const folder = join(smokeFolder, 'bin');
  const command = [findBrowser(), ...browserFlags].map((word) => `'${word}'`).join(' ');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'google-chrome'), `#!/bin/sh\nexec ${command} "$@"\n`, {
    mode: 0o755,
  });
  return folder;
}
