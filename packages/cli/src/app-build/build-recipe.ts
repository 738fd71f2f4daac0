// Which kind of build a run gets.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isCI } from '@ember-yadda/core/-private/events';
import type { AppTools } from '../tools/app-tools.ts';
import { STATE_FOLDER } from '../storage/state-folder.ts';
import type { QuickSettings } from './quick/quick-build.ts';

export interface BuildRecipe {
  /** Node's. */
  args: string[];
  /** Whether the process builds when it is told to, or once by itself. */
  staysAlive: boolean;
  /** Why a Vite app gets no quick build. */
  remark?: string;
}

export interface BuildOptions {
  watch: boolean;
  usesCache: boolean;
}

/** The quick build reaches into their plugins. */
const KNOWN = { vite: /^[78]\./, '@embroider/vite': /^1\.[5-8]\.\d+$/ };

const scriptAt = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function reasonForPlain({ packageOf }: AppTools, usesCache: boolean): string | undefined {
  if (!usesCache) return 'of --no-cache';
  if (isCI()) return 'CI is set';
  for (const [name, known] of Object.entries(KNOWN)) {
    const { version } = packageOf(name);
    if (!known.test(version)) return `the cached build does not support ${name} ${version}`;
  }
  return undefined;
}

export function plainRecipe(tools: AppTools, folder: string, reason?: string): BuildRecipe {
  const remark = reason && `Using the app's own build, without the cache, because ${reason}.`;
  return { args: tools.buildArguments(folder), staysAlive: false, remark };
}

export function recipeFor(tools: AppTools, folder: string, options: BuildOptions): BuildRecipe {
  const { root, viteMode, emberCli = '', packageOf } = tools;
  if (!viteMode) {
    const args = [scriptAt('broccoli/broccoli-process.js'), emberCli, folder];
    return options.watch ? { args, staysAlive: true } : plainRecipe(tools, folder);
  }
  const reason = reasonForPlain(tools, options.usesCache);
  if (reason) return plainRecipe(tools, folder, reason);
  const settings: QuickSettings = {
    root,
    mode: viteMode,
    outDir: folder,
    cacheFolder: join(root, STATE_FOLDER, 'cache'),
    vite: packageOf('vite').folder,
    embroider: packageOf('@embroider/vite').folder,
  };
  return { args: [scriptAt('quick/vite-process.js'), JSON.stringify(settings)], staysAlive: true };
}
