// What a piece of work has read, and whether all of that is still as it was.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { targetsOf, type Import } from './resolution.ts';

/** A file's bytes, a folder's entries, or only whether something is there. */
export type Aspect = 'content' | 'entries' | 'presence';

export interface Stamp {
  /** With `import`, it is where the specifier leads from the script at `path`. */
  aspect: Aspect | 'import';
  path: string;
  specifier?: string;
  digest: string;
  /** Where this is the same, the file need not be read again. */
  stats?: string;
}

// Taken before the tracer wraps them.
const { lstatSync, readdirSync, readFileSync, readlinkSync, statSync } = fs;

/** In milliseconds. A file this young can change again and keep its times. */
const COARSEST_CLOCK = 2500;
const NEVER_CURRENT = 'changed while it was read';

export function digestOf(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('base64url');
}

function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const statsAt = (path: string): fs.Stats | undefined =>
  orNothing(() => statSync(path, { throwIfNoEntry: false }));

function kindOf(path: string, entry?: fs.Dirent | fs.Stats): string {
  if (entry?.isSymbolicLink()) return `${kindOf(path, statsAt(path))} at ${readlinkSync(path)}`;
  return entry ? (entry.isDirectory() ? 'folder' : 'file') : 'nothing';
}

function entriesOf(path: string): string {
  const entries = readdirSync(path, { withFileTypes: true })
    // Tools keep their caches there.
    .filter(({ name }) => !(name.startsWith('.') && basename(path) === 'node_modules'))
    .map((entry) => `${entry.name}/${kindOf(`${path}/${entry.name}`, entry)}`);
  return digestOf(entries.sort().join('\n'));
}

function contentStamp(path: string, earlier?: Stamp): Stamp {
  const file = statsAt(path);
  if (!file?.isFile()) return { aspect: 'content', path, digest: kindOf(path, file) };
  const stats = [file.ino, file.size, file.mtimeMs, file.ctimeMs].join();
  if (earlier?.stats === stats) return earlier;
  const digest = orNothing(() => digestOf(readFileSync(path))) ?? 'unreadable';
  const isSettled = Date.now() - file.ctimeMs > COARSEST_CLOCK;
  return { aspect: 'content', path, digest, ...(isSettled && { stats }) };
}

type Subject = Pick<Stamp, 'aspect' | 'path' | 'specifier'>;

const keyOf = ({ aspect, path, specifier = '' }: Subject): string =>
  `${aspect} ${path}\0${specifier}`;

function stampOf({ aspect, path, specifier = '' }: Subject, earlier?: Stamp): Stamp {
  if (aspect === 'content') return contentStamp(path, earlier);
  if (aspect === 'import')
    return { aspect, path, specifier, digest: targetsOf({ importer: path, specifier }) };
  const digest = orNothing(() =>
    aspect === 'entries'
      ? entriesOf(path)
      : kindOf(path, lstatSync(path, { throwIfNoEntry: false })),
  );
  return { aspect, path, digest: digest ?? 'nothing' };
}

export class Inputs {
  readonly #stamps = new Map<string, Stamp>();

  constructor(stamps: Stamp[] = []) {
    this.merge(stamps);
  }

  get stamps(): Stamp[] {
    return [...this.#stamps.values()];
  }

  /** To be called ahead of the reading, so that no later change is missed. */
  note(aspect: Aspect, path: string): Stamp | undefined {
    return this.#add({ aspect, path });
  }

  noteImport({ importer, specifier }: Import): Stamp | undefined {
    return this.#add({ aspect: 'import', path: importer, specifier });
  }

  /** For a file that has been read at some time after `since`. */
  noteAfterwards(path: string, since: number): Stamp | undefined {
    const stamp = this.note('content', path);
    if (!stamp || (statsAt(path)?.ctimeMs ?? 0) < since) return stamp;
    return Object.assign(stamp, { digest: NEVER_CURRENT, stats: undefined });
  }

  merge(stamps: Stamp[]): void {
    for (const stamp of stamps) {
      const known = this.#stamps.get(keyOf(stamp));
      const agrees = !known || known.digest === stamp.digest;
      this.#stamps.set(
        keyOf(stamp),
        agrees ? stamp : { ...stamp, digest: NEVER_CURRENT, stats: undefined },
      );
    }
  }

  /** The path of one that has changed, if any has. */
  findChange(): string | undefined {
    for (const [key, earlier] of this.#stamps) {
      const now = stampOf(earlier, earlier);
      if (now.digest !== earlier.digest) return earlier.path;
      this.#stamps.set(key, now);
    }
    return undefined;
  }

  #add(subject: Subject): Stamp | undefined {
    const key = keyOf(subject);
    if (this.#stamps.has(key)) return undefined;
    return this.#stamps.set(key, stampOf(subject)).get(key);
  }
}

/** Where a change would outdate the stamp. Such a path may not exist yet. */
export function pathsToWatch({ aspect, path, specifier = '', digest }: Stamp): string[] {
  if (aspect === 'presence') return digest === 'nothing' ? [path] : [];
  if (aspect !== 'import') return [path];
  if (!specifier.startsWith('.') && !isAbsolute(specifier)) return [];
  return ['', '.js', '.json'].map((ending) => resolve(dirname(path), specifier) + ending);
}
