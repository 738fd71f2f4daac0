// Builds a module line by line, with a source map to the file that it comes from.
import { addMapping, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';

export interface GeneratedModule {
  code: string;
  /** A source map, as JSON. */
  map: string;
}

export class ModuleWriter {
  readonly #lines: string[] = [];
  readonly #map = new GenMapping();
  readonly #source: string;

  constructor(path: string, text: string) {
    this.#source = path.slice(path.lastIndexOf('/') + 1);
    setSourceContent(this.#map, this.#source, text);
  }

  write(code: string, sourceLine = 1): void {
    this.#lines.push(code);
    addMapping(this.#map, {
      source: this.#source,
      original: { line: Math.max(sourceLine, 1), column: 0 },
      generated: { line: this.#lines.length, column: 0 },
    });
  }

  finish(): GeneratedModule {
    return { code: `${this.#lines.join('\n')}\n`, map: JSON.stringify(toEncodedMap(this.#map)) };
  }
}
