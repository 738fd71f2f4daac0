// Embroider's prebuild is a whole run of ember-cli. It is left out while what it has read, and
// what it has written, are unchanged.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin, statsOf } from '../../storage/files.ts';
import { forceCopies } from '../force-copies.ts';
import type { CacheFile } from './cache-file.ts';
import { Inputs, type Stamp } from '../tracing/inputs.ts';
import { noteInstallation } from '../tracing/installation.ts';
import type { TraceLine, TraceOrder } from './prebuild-tracer.ts';

export interface PrebuildPlaces {
  root: string;
  /** Embroider's. */
  workingFolder: string;
  log: string;
}

function noteTree(inputs: Inputs, folder: string): void {
  inputs.note('entries', folder);
  for (const entry of statsOf(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    if (entry.isDirectory()) noteTree(inputs, join(folder, entry.name));
    else inputs.note('content', join(folder, entry.name));
  }
}

function startTraced(start: () => unknown, order: TraceOrder): unknown {
  const tracer = new URL('prebuild-tracer.js', import.meta.url);
  tracer.searchParams.set('order', JSON.stringify(order));
  const { env } = process;
  const own = env['NODE_OPTIONS'];
  env['NODE_OPTIONS'] = `--import ${tracer.href} ${own ?? ''}`;
  try {
    return start();
  } finally {
    if (own === undefined) delete env['NODE_OPTIONS'];
    else env['NODE_OPTIONS'] = own;
  }
}

export class Prebuild {
  /** Of the last one that ran. */
  inputs: Inputs | undefined;
  /** What keeps it from being left out. */
  escape: string | undefined;
  readonly #file: CacheFile<Stamp[]>;
  readonly #places: PrebuildPlaces;
  readonly #outputs: string[];

  constructor(file: CacheFile<Stamp[]>, places: PrebuildPlaces) {
    this.#file = file;
    this.#places = places;
    this.#outputs = [places.workingFolder, join(places.root, 'tmp/compat-prebuild')];
    const stamps = file.read();
    this.inputs = stamps && new Inputs(stamps);
  }

  isOutput(path: string): boolean {
    return this.#outputs.some((folder) => isWithin(folder, path));
  }

  /**
   * @param start Embroider's hook.
   * @returns Whether it has run.
   */
  async ensure(start: () => unknown): Promise<boolean> {
    if (this.inputs && !this.escape && !this.inputs.findChange()) return false;
    const { root, log } = this.#places;
    const inputs = new Inputs();
    this.inputs = undefined;
    this.#file.remove();
    noteInstallation(inputs, root);
    this.#outputs.forEach(forceCopies);
    writeFileSync(log, '');
    let lines: TraceLine[];
    try {
      await startTraced(start, { log, root, outputs: this.#outputs });
      lines = readFileSync(log, 'utf8')
        .split('\n')
        .flatMap((line) => (line ? (JSON.parse(line) as TraceLine) : []));
    } finally {
      rmSync(log, { force: true });
    }
    inputs.merge(lines.filter((line) => 'path' in line));
    for (const folder of this.#outputs) noteTree(inputs, folder);
    this.inputs = inputs;
    this.escape = lines.some((line) => 'isComplete' in line)
      ? lines.find((line) => 'escape' in line)?.escape
      : 'could not be traced to the end';
    if (!this.escape) this.#file.write(inputs.stamps);
    return true;
  }
}
