// Loaded ahead of Embroider's prebuild and of its workers. Logs what they read, a line at a time,
// since a worker is killed without warning.
import { openSync, writeSync } from 'node:fs';
import { isWithin } from '../../storage/files.ts';
import { scratchTest, traceBroccoli } from '../tracing/broccoli-reads.ts';
import { Inputs, type Stamp } from '../tracing/inputs.ts';
import { noteScripts } from '../tracing/trace.ts';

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
const isScratch = scratchTest(root, outputs);

function tell(line?: TraceLine): void {
  if (line) writeSync(descriptor, `${JSON.stringify(line)}\n`);
}

const takeImports = traceBroccoli(isScratch, {
  read: (aspect, path) => tell(inputs.note(aspect, path)),
  require: (request) => isScratch(request.specifier) || tell(inputs.noteImport(request)),
  write(path) {
    if (isWithin(root, path)) tell({ escape: `writes ${path}` });
  },
  escape: (deed) => tell({ escape: deed }),
});

process.on('exit', () => {
  [...takeImports(), ...noteScripts(inputs, (path) => !isScratch(path))].forEach(tell);
  tell({ isComplete: true });
});
