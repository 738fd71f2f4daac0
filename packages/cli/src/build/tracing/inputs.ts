// What a piece of work has read, and whether all of that is still as it was.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { basename } from 'node:path';

/** A file's bytes, a folder's entries, or only whether something is there. */
export type Aspect = 'content' | 'entries' | 'presence';

export interface Stamp {
  aspect: Aspect;
  path: string;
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

function stampOf(aspect: Aspect, path: string, earlier?: Stamp): Stamp {
  if (aspect === 'content') return contentStamp(path, earlier);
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
    const key = `${aspect} ${path}`;
    if (this.#stamps.has(key)) return undefined;
    return this.#stamps.set(key, stampOf(aspect, path)).get(key);
  }

  /** For a file that has been read at some time after `since`. */
  noteAfterwards(path: string, since: number): Stamp | undefined {
    const stamp = this.note('content', path);
    if (!stamp || (statsAt(path)?.ctimeMs ?? 0) < since) return stamp;
    return Object.assign(stamp, { digest: NEVER_CURRENT, stats: undefined });
  }

  merge(stamps: Stamp[]): void {
    for (const stamp of stamps) {
      const { aspect, path, digest } = stamp;
      const known = this.#stamps.get(`${aspect} ${path}`);
      const agrees = !known || known.digest === digest;
      this.#stamps.set(
        `${aspect} ${path}`,
        agrees ? stamp : { aspect, path, digest: NEVER_CURRENT },
      );
    }
  }

  /** The path of one that has changed, if any has. */
  findChange(): string | undefined {
    for (const [key, earlier] of this.#stamps) {
      const now = stampOf(earlier.aspect, earlier.path, earlier);
      if (now.digest !== earlier.digest) return earlier.path;
      this.#stamps.set(key, now);
    }
    return undefined;
  }
}
