// An app's files, as they are on disk or in an editor.
import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { filesUnder, isWithin, pathFrom, statsOf } from '../storage/files.ts';
import { SourceText, type Place } from './place.ts';
import { remember } from '../storage/remember.ts';
import { parseScript, type Script } from './scripts/parse-script.ts';

export class AppSources {
  readonly root: string;
  readonly #edited = new Map<string, string>();
  readonly #texts = new Map<string, SourceText>();
  readonly #listings = new Map<string, string[]>();
  readonly #scripts = new Map<string, Script>();

  constructor(root: string) {
    this.root = root;
  }

  /** Lays an editor's text over a file, or without a text takes it away. */
  edit(file: string, text?: string): void {
    if (text === undefined) this.#edited.delete(file);
    else this.#edited.set(file, text);
    this.#texts.delete(file);
  }

  /** Forgets what was read from disk. */
  refresh(): void {
    this.#texts.clear();
    this.#listings.clear();
  }

  exists(file: string): boolean {
    return this.#edited.has(file) || (statsOf(file)?.isFile() ?? false);
  }

  /** Bytes where they come from disk, so that the reader can tell their encoding. */
  content(file: string): string | Uint8Array {
    try {
      return this.#edited.get(file) ?? readFileSync(file);
    } catch (error) {
      // Deleted since it was listed.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return '';
      throw error;
    }
  }

  decoded(file: string): string {
    const content = this.content(file);
    return typeof content === 'string' ? content : new TextDecoder().decode(content);
  }

  text(file: string): SourceText {
    return remember(this.#texts, file, () => new SourceText(file, this.decoded(file)));
  }

  script(file: string): Script {
    const source = this.text(file);
    if (this.#scripts.get(file)?.source.text !== source.text) this.#scripts.delete(file);
    return remember(this.#scripts, file, () => parseScript(source));
  }

  /** Every file below a folder, those not yet saved included. */
  list(folder: string): string[] {
    const saved = remember(this.#listings, folder, () => filesUnder(folder).sort());
    const edited = [...this.#edited.keys()].filter((file) => isWithin(folder, file));
    return edited.length === 0 ? saved : [...new Set([...saved, ...edited])];
  }

  /** From the app's root, with forward slashes. */
  pathOf(file: string): string {
    return pathFrom(this.root, file);
  }

  nameOf({ file, line }: Place): string {
    return `${this.pathOf(file)}:${line}`;
  }

  isOwn(file: string): boolean {
    const path = this.pathOf(file);
    return !isAbsolute(path) && !/^\.\.\/|(?:^|\/)node_modules\//.test(path);
  }
}
