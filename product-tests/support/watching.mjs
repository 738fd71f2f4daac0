// For a command that runs with `--watch`.
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { printed } from './cli-app.mjs';

export const IDLE = 'Watching for changes';

/** What the command prints from a change until it waits again. */
export async function outputAfter(child, change = () => {}) {
  const from = child.output.length;
  change();
  await printed(child, IDLE, from);
  return { output: child.output.slice(from) };
}

/** Writes the file, and leaves it with the time that it had after the last such call. */
export function writeKeepingTime(app, path, text) {
  app.write(path, text);
  utimesSync(join(app.root, path), 1e9, 1e9);
}
