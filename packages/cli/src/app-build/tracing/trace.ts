// Finds out what this process reads, so that no list of config files has to be complete.
import childProcess, { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import { Session } from 'node:inspector';
import Module, { createRequire, register, syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isMainThread, MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { Aspect, Inputs, Stamp } from './inputs.ts';
import { manifestsAbove } from './installation.ts';
import { isInstalled } from './is-installed.ts';
import { importToFollow, type Import } from './resolution.ts';

export interface Tracer {
  read(aspect: Aspect, path: string): void;
  require(request: Import): void;
  write(path: string): void;
  /** @param deed What is done out of sight, as in "runs git". */
  escape(deed: string): void;
}

interface SpawnOptions {
  args: string[];
  envPairs?: string[];
  stdio?: unknown;
}

const READERS: Record<Aspect, string[]> = {
  content: ['readFile', 'open', 'createReadStream', 'copyFile', 'link'],
  entries: ['readdir', 'opendir'],
  presence: ['stat', 'lstat', 'exists', 'access'],
};
const WRITERS = ['writeFile', 'appendFile', 'createWriteStream'];
/** These read whole trees, and tell nobody. */
const TREE_READERS = ['cp', 'glob'];
/** These write to their second argument. */
const MOVERS = ['rename', 'copyFile'];
/** What ember-cli and Vite do as they start. None of it reads the app. */
const HARMLESS =
  /^runs (?:watchman version$|net use$|ldd )|^loads .*node_modules.(?:@rolldown|@rollup|fsevents)\b[^@]*$/;

function pathIn(target: unknown): string | undefined {
  if (target instanceof URL) return target.protocol === 'file:' ? fileURLToPath(target) : undefined;
  return typeof target === 'string' || Buffer.isBuffer(target)
    ? resolve(String(target))
    : undefined;
}

/** The command as it was written, without the shell around it. */
function commandOf({ args }: SpawnOptions): string {
  const isInShell = /^(?:-c|\/c)$/.test(args.at(-2) ?? '');
  return isInShell ? args.at(-1)!.replace(/^"(.*)"$/s, '$1') : args.join(' ');
}

/** A forked Node process that inherits a tracer reports its own reads. */
function isTraced({ envPairs = [], stdio }: SpawnOptions): boolean {
  const hasTracer = envPairs.some((pair) => /^NODE_OPTIONS=.*prebuild-tracer\.js/.test(pair));
  return hasTracer && Array.isArray(stdio) && stdio.includes('ipc');
}

function traceImports(): () => Stamp[] {
  const { port1, port2 } = new MessageChannel();
  // A build's workers load their plugins with `require`, and a hook would cost each one a thread.
  if (isMainThread)
    register('./import-hook.js', import.meta.url, { data: port2, transferList: [port2] });
  return () => {
    const stamps: Stamp[] = [];
    for (let next; (next = receiveMessageOnPort(port1));) stamps.push(next.message as Stamp);
    return stamps;
  };
}

/** @returns What gives the stamps of ES modules' imports since it was last called. */
export function trace(tracer: Tracer): () => Stamp[] {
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
  onPath(MOVERS, (path, target) => tracer.write(pathIn(target) ?? path));
  // Every asynchronous way to start a program ends here, also the forms that `promisify` gives.
  before(ChildProcess.prototype, 'spawn', (options) => {
    if (!isTraced(options as SpawnOptions)) escape('runs', commandOf(options as SpawnOptions));
  });
  for (const name of ['spawnSync', 'execSync', 'execFileSync'])
    before(childProcess, name, (command, args) =>
      escape('runs', [command, ...(Array.isArray(args) ? (args as string[]) : [])].join(' ')),
    );
  before(process, 'dlopen', (_module, file) => escape('loads the native module', file));
  before(process, 'loadEnvFile', (file = '.env') => tracer.read('content', pathIn(file) ?? ''));
  before(Module, '_resolveFilename', (request, parent) => {
    const from = (parent as { filename?: string | null } | undefined)?.filename;
    const followed = importToFollow(String(request), from ?? undefined);
    if (followed) tracer.require(followed);
  });
  before(globalThis, 'fetch', () => tracer.escape('uses the network'));
  subscribe('http.client.request.start', () => tracer.escape('uses the network'));
  syncBuiltinESMExports();
  return traceImports();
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

/** Returns the stamps that are new. */
export function noteScripts(inputs: Inputs, counts: (path: string) => boolean): Stamp[] {
  return loadedScripts()
    .filter(counts)
    .flatMap((path) => [path, ...(isInstalled(path) ? [] : manifestsAbove(path))])
    .flatMap((path) => inputs.noteAfterwards(path, performance.timeOrigin) ?? []);
}
