// Finds out what this process reads, so that no list of config files has to be complete.
import childProcess from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import { Session } from 'node:inspector';
import Module, { createRequire, syncBuiltinESMExports } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Aspect, Inputs, Stamp } from './inputs.ts';
import { isInstalled, manifestsAbove } from './installation.ts';

export interface Tracer {
  read(aspect: Aspect, path: string): void;
  write(path: string): void;
  /** @param deed What is done out of sight, as in "runs git". */
  escape(deed: string): void;
}

// Taken before they are wrapped.
const { existsSync, readFileSync } = fs;

const READERS: Record<Aspect, string[]> = {
  content: ['readFile', 'open', 'createReadStream', 'copyFile', 'link'],
  entries: ['readdir', 'opendir'],
  presence: ['stat', 'lstat', 'exists', 'access'],
};
const WRITERS = ['writeFile', 'appendFile', 'createWriteStream'];
/** These read whole trees, and tell nobody. */
const TREE_READERS = ['cp', 'glob'];
const ENDINGS = ['', '.js', '.json'];
const STARTERS = ['spawn', 'exec', 'execFile'];
/** What ember-cli and Vite do as they start. None of it reads the app. */
const HARMLESS =
  /^runs (?:watchman version$|net use$|ldd )|^loads .*node_modules.(?:@rolldown|@rollup|fsevents)\b[^@]*$/;

function pathIn(target: unknown): string | undefined {
  if (target instanceof URL) return target.protocol === 'file:' ? fileURLToPath(target) : undefined;
  return typeof target === 'string' || Buffer.isBuffer(target)
    ? resolve(String(target))
    : undefined;
}

export function trace(tracer: Tracer): void {
  let isBusy = false;
  const before = (owner: object, name: string, listen: (...args: unknown[]) => void): void => {
    const functions = owner as Record<string, (...args: unknown[]) => unknown>;
    if (!functions[name]) return;
    functions[name] = new Proxy(functions[name], {
      apply(original, self, args: unknown[]) {
        if (!isBusy) {
          isBusy = true;
          try {
            listen(...args);
          } finally {
            isBusy = false;
          }
        }
        return Reflect.apply(original, self, args);
      },
    });
  };
  const onPath = (names: string[], listen: (path: string, option: unknown) => void): void => {
    const call = (target: unknown, option: unknown): void => {
      const path = pathIn(target);
      if (path) listen(path, option);
    };
    for (const name of names) {
      for (const owner of [fs, fs.promises]) before(owner, name, call);
      before(fs, `${name}Sync`, call);
    }
  };
  const escape = (verb: string, what: unknown): void => {
    const deed = `${verb} ${String(what)}`;
    if (!HARMLESS.test(deed)) tracer.escape(deed);
  };

  for (const [aspect, names] of Object.entries(READERS))
    onPath(names, (path, option) => {
      if (typeof option === 'string' && /^[wa][xs+]*$/.test(option)) tracer.write(path);
      else if ((option as { recursive?: boolean } | null)?.recursive) escape('reads all of', path);
      else tracer.read(aspect as Aspect, path);
    });
  onPath(WRITERS, (path) => tracer.write(path));
  onPath(TREE_READERS, (path) => escape('reads all of', path));
  for (const name of STARTERS.flatMap((one) => [one, `${one}Sync`]))
    before(childProcess, name, (command) => escape('runs', command));
  before(process, 'dlopen', (_module, file) => escape('loads the native module', file));
  before(process, 'loadEnvFile', (file = '.env') => tracer.read('content', pathIn(file) ?? ''));
  // A script that is not there yet, such as an optional local config, leaves no other trace.
  before(Module, '_resolveFilename', (request, parent) => {
    const from = (parent as { filename?: string } | undefined)?.filename;
    if (!from || !(String(request).startsWith('.') || isAbsolute(String(request)))) return;
    const path = resolve(dirname(from), String(request));
    if (!isInstalled(path)) for (const ending of ENDINGS) tracer.read('presence', path + ending);
  });
  before(globalThis, 'fetch', () => tracer.escape('uses the network'));
  subscribe('http.client.request.start', () => tracer.escape('uses the network'));
  syncBuiltinESMExports();
}

/** Node reads ES modules past `fs`, and only the inspector lists them. */
function loadedScripts(): string[] {
  const scripts = new Set(Object.keys(createRequire(import.meta.url).cache));
  const session = new Session();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params: { url, isModule } }) => {
    if (isModule && url.startsWith('file:')) scripts.add(fileURLToPath(url));
  });
  session.post('Debugger.enable');
  session.disconnect();
  return [...scripts];
}

/** One that has failed is not among the loaded scripts. */
function importsOnDemand(script: string): string[] {
  const text = existsSync(script) ? readFileSync(script, 'utf8') : '';
  const imports = [...text.matchAll(/\bimport\(\s*['"`](\.[^'"`]+)/g)];
  return imports.map(([, specifier]) => resolve(dirname(script), specifier!));
}

/** Returns the stamps that are new. */
export function noteScripts(inputs: Inputs, counts: (path: string) => boolean): Stamp[] {
  return loadedScripts()
    .filter(counts)
    .flatMap((path) => [
      path,
      ...(isInstalled(path) ? [] : [...manifestsAbove(path), ...importsOnDemand(path)]),
    ])
    .flatMap((path) => inputs.noteAfterwards(path, performance.timeOrigin) ?? []);
}
