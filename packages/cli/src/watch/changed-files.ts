// The files that have changed since the last look.
import { lstatSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import { isWithin, pathFrom, statsOf } from '../storage/files.ts';

const SOURCES = /^(?:$|(?:app|addon|mirage|public|src|tests|translations|vendor)(?:\/|$))/;
const CONFIG =
  /^(?:(?:config|lib)(?:\/|$)|(?:package(?:-lock)?\.json|pnpm-lock\.yaml|yarn\.lock|index\.html|ember-cli-build\.\w+|\w+\.config\.\w+)$)/;
/** What editors write on the side, and what builds write. */
const ASIDE = /(?:^|\/)(?:\.(?!\.\/)|node_modules(?:\/|$)|\d+$)|~$|\.tmp\b/;
/** A commit changes no verdict. */
const OF_GIT = /(?:^|\/)\.git(?:\/|$)/;

export const isConfig = (path: string): boolean => CONFIG.test(path);

/** In milliseconds. */
const RECENT = 2000;

/** Chokidar misses a link that is pointed elsewhere, and an edit that keeps the file's old time. */
function hasHiddenChange(file: string): boolean {
  try {
    const stats = lstatSync(file);
    const isBackdated = stats.isFile() && stats.ctimeMs - stats.mtimeMs > RECENT;
    return Date.now() - stats.ctimeMs < RECENT && (stats.isSymbolicLink() || isBackdated);
  } catch {
    return false;
  }
}

interface Listener {
  onChange(this: void, path: string): void;
  onError(this: void, error: unknown): void;
}

export class ChangedFiles {
  readonly ready: Promise<void>;
  readonly #root: string;
  readonly #reports: (string | undefined)[];
  readonly #listener: Listener;
  readonly #watcher: FSWatcher;
  /** What a build has read outside the usual folders. */
  readonly #others = new Set<string>();
  /** What a build has looked for in the app, and not found. */
  readonly #missing = new Set<string>();

  /** @param reports The files that a run writes. */
  constructor(root: string, reports: (string | undefined)[], listener: Listener) {
    this.#root = root;
    this.#reports = reports;
    this.#listener = listener;
    this.#watcher = watch(root, { ignoreInitial: true, ignored: (file) => !this.#counts(file) });
    for (const event of ['add', 'change', 'unlink'] as const)
      this.#watcher.on(event, (file) => listener.onChange(pathFrom(root, file)));
    this.#watcher.on('raw', (_event, name, details) => {
      const { watchedPath = '' } = details as { watchedPath?: string };
      const file = basename(watchedPath) === name ? watchedPath : join(watchedPath, name ?? '');
      if (this.#counts(file) && hasHiddenChange(file)) listener.onChange(pathFrom(root, file));
    });
    this.#watcher.on('error', listener.onError);
    // Unlike `once()` of node:events, it does not give up at an error.
    this.ready = new Promise((resolve) => this.#watcher.once('ready', resolve));
  }

  /** @param since When the build started that has read them. */
  include(files: string[], since: number): void {
    for (const file of files) {
      const holdsApp = isWithin(file, this.#root);
      if (this.#counts(file) || holdsApp || OF_GIT.test(pathFrom(this.#root, file))) continue;
      const stats = statsOf(file);
      if (!stats && isWithin(this.#root, file)) this.#missing.add(file);
      if (!stats) continue;
      this.#others.add(file);
      this.#watcher.add(file);
      if (stats.isFile() && stats.ctimeMs >= since)
        this.#listener.onChange(pathFrom(this.#root, file));
    }
  }

  close(): Promise<void> {
    return this.#watcher.close();
  }

  #counts(file: string): boolean {
    if (this.#reports.includes(file)) return false;
    if (this.#others.has(file) || this.#missing.has(file)) return true;
    const path = pathFrom(this.#root, file);
    const isInPlace = SOURCES.test(path) || CONFIG.test(path) || this.#others.has(dirname(file));
    return isInPlace && !ASIDE.test(path);
  }
}
