// A whole run starts from nothing. A single test file reuses the app that it finds.
import { rmSync } from 'node:fs';
import { smokeFolder } from './folders.mjs';
import { packedPackages } from './tarballs.mjs';

export function globalSetup() {
  rmSync(smokeFolder, { recursive: true, force: true });
  console.log(`The apps go to ${smokeFolder}`);
  process.env.SMOKE_TARBALLS = JSON.stringify(packedPackages());
}
