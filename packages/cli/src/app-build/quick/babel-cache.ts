// Babel's output, file by file. Plugins remember what they read, so whatever is read for one
// file counts for all: a change to any of it empties the cache.
import { AsyncLocalStorage } from 'node:async_hooks';
import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { statsOf } from '../../storage/files.ts';
import { remember } from '../../storage/remember.ts';
import type { CacheFile } from './cache-file.ts';
import { digestOf, Inputs, type Aspect, type Stamp } from '../tracing/inputs.ts';
import { isInstalled } from '../tracing/is-installed.ts';

export type Output = { code: string; map?: unknown } | null;

interface Entry {
  key: string;
  /** With its map as JSON, which is quicker to store and to hand to Rolldown. */
  output: { code: string; map: string } | null;
}

export interface StoredOutputs {
  stamps: Stamp[];
  /** The one used longest ago comes first. */
  entries: Map<string, Entry>;
}

/** In characters. */
const LARGEST = 128 * 2 ** 20;
/** Failures name only lines of the app's own files. */
const NO_MAP = JSON.stringify({ version: 3, sources: [], names: [], mappings: '' });

const stemOf = (path: string): string => basename(path).split('.')[0]!;

export class BabelCache {
  /** What Babel and the Vite config have read, here and for the stored entries. */
  readonly inputs: Inputs;
  /** Whether it has started from what an earlier process left. */
  readonly isStored: boolean;
  /** Whether there is anything to save. */
  hasGrown: boolean;
  readonly #file: CacheFile<StoredOutputs>;
  readonly #compiling = new AsyncLocalStorage<string>();
  readonly #folders = new Map<string, string[]>();
  readonly #entries: Map<string, Entry>;

  constructor(file: CacheFile<StoredOutputs>) {
    this.#file = file;
    const stored = file.read();
    const inputs = new Inputs(stored?.stamps);
    this.isStored = stored !== undefined && !inputs.findChange();
    this.hasGrown = !this.isStored;
    this.inputs = this.isStored ? inputs : new Inputs();
    this.#entries = this.isStored ? stored!.entries : new Map<string, Entry>();
  }

  /** Whether the caller runs on Babel's behalf. */
  get isCompiling(): boolean {
    return this.#compiling.getStore() !== undefined;
  }

  /** @param isTrusted Whether the entries so far may be used. */
  startBuild(isTrusted: boolean): void {
    this.#folders.clear();
    if (!isTrusted) this.#entries.clear();
  }

  note(aspect: Aspect, path: string): void {
    const file = this.#compiling.getStore();
    const isColocated = file && dirname(file) === dirname(path) && stemOf(file) === stemOf(path);
    // Those are part of the file's own key.
    if (!(isColocated && aspect === 'presence')) this.inputs.note(aspect, path);
  }

  /** @param name Tells apart the Babel plugins of one Vite config, and of different ones. */
  async transform(
    name: string,
    id: string,
    source: string,
    compile: () => Promise<Output> | Output,
  ): Promise<Entry['output']> {
    const entries = this.#entries;
    const file = id.split('?')[0]!;
    const key = digestOf(`${this.#colocatedWith(file).join('/')}\n${source}`);
    let entry = entries.get(`${name} ${id}`);
    if (entry?.key !== key) {
      const output = await this.#compiling.run(file, compile);
      const map = output?.map && !isInstalled(id) ? JSON.stringify(output.map) : NO_MAP;
      entry = { key, output: output && { code: output.code, map } };
      // A template that came or went meanwhile would make the key a lie.
      if (!this.#isListingCurrent(file)) return entry.output;
      this.hasGrown = true;
    }
    entries.delete(`${name} ${id}`);
    entries.set(`${name} ${id}`, entry);
    return entry.output && { ...entry.output };
  }

  save(largest = LARGEST): void {
    const entries = this.#entries;
    let size = 0;
    for (const [id, { output }] of [...entries].reverse()) {
      size += id.length + (output ? output.code.length + output.map.length : 0);
      if (size > largest) entries.delete(id);
    }
    this.#file.write({ stamps: this.inputs.stamps, entries });
    this.hasGrown = false;
  }

  #colocatedWith(file: string, folders = this.#folders): string[] {
    const folder = dirname(file);
    const names = remember(folders, folder, () =>
      !folder.includes('\0') && statsOf(folder)?.isDirectory() ? readdirSync(folder) : [],
    );
    const start = `${stemOf(file)}.`;
    return names.filter((name) => name.startsWith(start));
  }

  #isListingCurrent(file: string): boolean {
    if (isInstalled(file)) return true;
    return String(this.#colocatedWith(file)) === String(this.#colocatedWith(file, new Map()));
  }
}
