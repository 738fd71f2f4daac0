// Traces a Broccoli build, and tells the app's files from the temporary ones that it works in.
import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, sep } from 'node:path';
import { isWithin } from '../../storage/files.ts';
import { isInstalled } from './is-installed.ts';
import { trace, type Tracer } from './trace.ts';

const PACKAGE_LIST = /node_modules(?:.@[^\\/]+)?$/;
/** The folders that Broccoli, Embroider, Node and Broccoli's disk caches make in the temporary one. */
const TOOL_FOLDER =
  /^(?:broccoli-+\d[^\\/]*|embroider|node-compile-cache|[^\\/]+[\\/]if-you-need-to-delete-this[^\\/]*)(?=[\\/]|$)/;

/**
 * @param outputs The folders that the build writes.
 * @returns Whether a path is one of the build's own.
 */
export function scratchTest(root: string, outputs: string[]): (path: string) => boolean {
  const temps = [realpathSync(tmpdir()), tmpdir()];
  const toolFolderOf = (path: string): string | undefined => {
    const temp = temps.find((folder) => isWithin(folder, path));
    return temp && TOOL_FOLDER.exec(relative(temp, path))?.[0];
  };
  // An app may itself lie in a folder of such a name.
  const aroundApp = toolFolderOf(root);
  return (path) =>
    outputs.some((folder) => isWithin(folder, path)) ||
    (toolFolderOf(path) ?? aroundApp) !== aroundApp;
}

/** Broccoli's trees are made of links to the real files. */
export function behindLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(behindLinks(dirname(path)), basename(path));
  }
}

/** Like `trace`, but it reports the real file behind a tree's link, and no temporary file. */
export function traceBroccoli(
  isScratch: (path: string) => boolean,
  tracer: Tracer,
): ReturnType<typeof trace> {
  const seen = new Set<string>();
  return trace({
    ...tracer,
    read(aspect, given) {
      if (seen.size === seen.add(`${aspect} ${given}`).size) return;
      const path = isScratch(given) ? behindLinks(given) : given;
      if (isScratch(path) || isWithin(`${sep}proc`, path)) return;
      // ember-cli walks all dependencies. The installation's own files stand for what it finds.
      const isSearch = aspect === 'presence' || (aspect === 'entries' && PACKAGE_LIST.test(path));
      if (!(isSearch && isInstalled(path) && isInstalled(behindLinks(path))))
        tracer.read(aspect, path);
    },
    write: (path) => isScratch(path) || tracer.write(path),
  });
}
