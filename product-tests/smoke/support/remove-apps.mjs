// A whole run starts from nothing. A single test file reuses the apps that it finds.
import { rmSync } from 'node:fs';
import { smokeFolder } from './folders.mjs';

rmSync(smokeFolder, { recursive: true, force: true });
console.log(`The apps go to ${smokeFolder}`);
