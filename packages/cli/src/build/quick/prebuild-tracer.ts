// Loaded ahead of Embroider's prebuild and of its workers. Logs what they read, a line at a time,
// since a worker is killed without warning.
import { openSync, realpathSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';
import { isWithin, statsOf } from '../../files.ts';
import { Inputs, type Stamp } from '../tracing/inputs.ts';
import { isInstalled } from '../tracing/installation.ts';
import { noteScripts, trace } from '../tracing/trace.ts';

export interface TraceOrder {
  log: string;
  root: string;
  /** The folders that the prebuild writes. */
  outputs: string[];
}

export type TraceLine = Stamp | { escape: string } | { isComplete: true };

const order = new URL(import.meta.url).searchParams.get('order')!;
const { log, root, outputs } = JSON.parse(order) as TraceOrder;
const descriptor = openSync(log, 'a');
const inputs = new Inputs();
const temp = realpathSync(tmpdir());
const PACKAGE_LIST = /node_modules(?:.@[^\\/]+)?$/;
const SCRATCH_IN_TEMP = /^.(?:broccoli-|embroider|node-compile-cache)|if-you-need-to-delete-this/;

function isScratch(path: string): boolean {
  const start = [temp, tmpdir()].find((folder) => isWithin(folder, path));
  return (
    outputs.some((folder) => isWithin(folder, path)) ||
    (start !== undefined && SCRATCH_IN_TEMP.test(path.slice(start.length)))
  );
}

/** Broccoli's trees are made of links to the real files. */
function behindLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(behindLinks(dirname(path)), basename(path));
  }
}

function tell(line?: TraceLine): void {
  if (line) writeSync(descriptor, `${JSON.stringify(line)}\n`);
}

trace({
  read(aspect, given) {
    const path = isScratch(given) ? behindLinks(given) : given;
    if (isScratch(path) || isWithin(`${sep}proc`, path)) return;
    // ember-cli walks all dependencies. The installation's own files stand for what it finds.
    const isSearch = aspect === 'presence' || (aspect === 'entries' && PACKAGE_LIST.test(path));
    if (isSearch && isInstalled(behindLinks(path))) return;
    tell(inputs.note(aspect, path));
    // Broccoli does not read a file whose size and time are those of an earlier build's copy.
    if (aspect === 'presence' && statsOf(path)?.isFile()) tell(inputs.note('content', path));
  },
  write(path) {
    if (isWithin(root, path) && !isScratch(path)) tell({ escape: `writes ${path}` });
  },
  escape: (deed) => tell({ escape: deed }),
});

process.on('exit', () => {
  noteScripts(inputs, (path) => !isScratch(path)).forEach(tell);
  tell({ isComplete: true });
});
