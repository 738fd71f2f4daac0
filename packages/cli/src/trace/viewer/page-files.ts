// The style sheets, pictures and fonts of one recorded page.
import { remember } from '../../storage/remember.ts';
import { attributeFor, CSS_URL, PSEUDO_CLASSES, type AttemptTrace } from '../trace-data.ts';
import { readFile, type StoredFile } from './stored.ts';

const PSEUDO_CLASS = new RegExp(`(?<!\\\\):(${PSEUDO_CLASSES.join('|')})(?![\\w-])`, 'g');

export class PageFiles {
  /** Why each of the files that the page lacks is not there. */
  readonly missing = new Set<string>();
  readonly #ids: AttemptTrace['files'];
  readonly #sheets = new Map<string, Promise<string>>();

  constructor(ids: AttemptTrace['files']) {
    this.#ids = ids;
  }

  async read(name: string | undefined): Promise<StoredFile | undefined> {
    const id = name !== undefined && Object.hasOwn(this.#ids, name) ? this.#ids[name] : undefined;
    if (id === undefined) return undefined;
    if (typeof id !== 'string') return void this.missing.add(id.missing);
    const file = await readFile(id);
    if (!file) this.missing.add('A file is left out, since the trace had reached its size limit.');
    return file;
  }

  /** Puts the stored files in the place of their URLs. */
  async withFiles(css: string): Promise<string> {
    const matches = [...css.matchAll(CSS_URL)];
    const files = await Promise.all(matches.map(([, , url]) => this.read(url)));
    return css.replace(CSS_URL, (whole, _quote, _url, fragment: string = '') => {
      const file = files.shift();
      return file ? `url("${file.url}${fragment}")` : whole;
    });
  }

  /** Its `:hover` and `:focus` rules apply to what had the pointer and the focus then. */
  readSheet(name: string): Promise<string> {
    return remember(this.#sheets, name, async () => {
      const css = (await (await this.read(name))?.blob.text()) ?? '';
      return this.withFiles(
        css.replace(PSEUDO_CLASS, (_, one: string) => `[${attributeFor(one)}]`),
      );
    });
  }
}
