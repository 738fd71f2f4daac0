/** A stretch of one line. Lines and columns count from 1, in UTF-16 units. */
export interface Place {
  /** Absolute. */
  file: string;
  line: number;
  column: number;
  length: number;
}

/** A file's text, with the means to name places in it. */
export class SourceText {
  readonly file: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  get #starts(): number[] {
    return (this.#lineStarts ??= [0, ...[...this.text.matchAll(/\n/g)].map((m) => m.index + 1)]);
  }

  lineAt(line: number): string {
    const start = this.#starts[line - 1] ?? this.text.length;
    return this.text.slice(start, this.#starts[line]).replace(/\r?\n$/, '');
  }

  /** What lies between two offsets, up to the end of the first line. */
  placeOf({ start, end }: { start: number; end: number }): Place {
    let [low, high] = [0, this.#starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#starts[middle]! <= start) low = middle;
      else high = middle;
    }
    const column = start - this.#starts[low]! + 1;
    const length = Math.min(end - start, this.lineAt(low + 1).length - column + 1);
    return { file: this.file, line: low + 1, column, length: Math.max(length, 0) };
  }

  /** Where `part` stands on a line, or else the whole line without its indentation. */
  placeOn(line: number, part = ''): Place {
    const text = this.lineAt(line);
    const shown = part !== '' && text.includes(part) ? part : text.trim();
    return { file: this.file, line, column: text.indexOf(shown) + 1, length: shown.length };
  }
}
