// Builds a module line by line, with a source map to the file that it comes from.
import { addMapping, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';

export interface GeneratedModule {
  code: string;
  /** A source map, as JSON. */
  map: string;
}

/**
 * A JavaScript literal. Besides what JSON escapes, it hides what an HTML parser, a bundler or a
 * regular expression in a build plugin could take for code: `</script>`, `//# sourceMappingURL`, `import.meta`.
 */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<#\u2028\u2029]|(?<=import|process)\./g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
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
