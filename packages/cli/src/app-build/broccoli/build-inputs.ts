// What a kept Broccoli build has read. It builds again from the folders that it watches, where it
// tells an edit by the file's size and time. Any other change needs a new process.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { isWithin, statsOf } from '../../storage/files.ts';
import { behindLinks, scratchTest, traceBroccoli } from '../tracing/broccoli-reads.ts';
import { Inputs, pathsToWatch, type Stamp } from '../tracing/inputs.ts';
import { noteInstallation } from '../tracing/installation.ts';
import { isInstalled } from '../tracing/is-installed.ts';

interface FileState {
  /** What Broccoli compares. */
  sizeAndTime: string;
  /** What every write changes. */
  identity: string;
}

/** Where Embroider, Babel and webpack keep their work. */
const TOOL_CACHE = /[\\/]node_modules[\\/]\.(?:embroider|cache)(?:[\\/]|$)/;

function stateOf(file: string): FileState {
  const { size, mtimeMs, ino, ctimeMs } = statsOf(file) ?? {};
  return { sizeAndTime: `${size} ${mtimeMs}`, identity: `${ino} ${ctimeMs}` };
}

export class BuildInputs {
  readonly #readOnce = new Inputs();
  readonly #watchedFolders = new Set<string>();
  readonly #watchedFiles = new Map<string, FileState>();
  readonly #written = new Set<string>();
  readonly #takeImports: () => Stamp[];

  constructor(root: string, outputPath: string) {
    noteInstallation(this.#readOnce, root);
    const isTemporary = scratchTest(root, [outputPath]);
    const isScratch = (path: string): boolean => isTemporary(path) || TOOL_CACHE.test(path);
    this.#takeImports = traceBroccoli(isScratch, {
      read: (aspect, given) => {
        const path = isInstalled(given) ? behindLinks(given) : given;
        const isWatched = this.#isWatched(path);
        if (!isWatched && !this.#written.has(path)) this.#readOnce.note(aspect, path);
        if (this.#watchedFolders.size === 0 || !statsOf(path)?.isFile()) return;
        // A file that is only looked at here may be read by a worker.
        if (!isWatched && !this.#written.has(path)) this.#readOnce.note('content', path);
        else if (isWatched && !this.#watchedFiles.has(path))
          this.#watchedFiles.set(path, stateOf(path));
      },
      require: (request) => isScratch(request.specifier) || this.#readOnce.noteImport(request),
      write: (path) => this.#written.add(path),
      escape() {},
    });
  }

  /** The paths whose change calls for a build. */
  get sources(): string[] {
    const paths = [
      ...this.#readOnce.stamps.flatMap(pathsToWatch),
      ...this.#watchedFolders,
      ...this.#watchedFiles.keys(),
    ];
    return paths.filter((path) => !isInstalled(path) && !this.#written.has(path));
  }

  /** Until the first call, all that is read belongs to the build's set-up. */
  addWatchedFolder(folder: string): void {
    this.#watchedFolders.add(behindLinks(resolve(folder)));
  }

  /** To be called after each build. Node keeps a script that it has loaded, wherever that lies. */
  noteScripts(): void {
    this.#readOnce.merge(this.#takeImports());
    for (const script of Object.keys(createRequire(import.meta.url).cache))
      if (!isInstalled(script) && this.#isWatched(script))
        this.#readOnce.noteAfterwards(script, performance.timeOrigin);
  }

  /** Whether the next build in this process would see all that has changed. */
  canRebuild(): boolean {
    for (const [file, earlier] of this.#watchedFiles) {
      const now = stateOf(file);
      if (now.sizeAndTime === earlier.sizeAndTime && now.identity !== earlier.identity)
        return false;
      this.#watchedFiles.set(file, now);
    }
    return !this.#readOnce.findChange();
  }

  #isWatched(path: string): boolean {
    return [...this.#watchedFolders].some((folder) => isWithin(folder, path));
  }
}
