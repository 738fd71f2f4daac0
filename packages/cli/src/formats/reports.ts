// Hands one run's messages to the terminal and to every report that was asked for.
import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Envelope } from '@cucumber/messages';
import { Results } from '../messages/results.ts';
import { pathFrom } from '../storage/files.ts';
import { UsageError } from '../command-line/usage-error.ts';
import type { Formatter } from './format.ts';
import type { ReportRequest } from './report-requests.ts';
import { Screen } from './screen.ts';
import { showSummary } from './terminal.ts';

/** Standard error, where a report takes standard output. */
export function screenBeside(requests: ReportRequest[]): Screen {
  return new Screen(requests.some(({ file }) => !file) ? process.stderr : process.stdout);
}

export class Reports {
  readonly results = new Results();
  readonly #formatters: Formatter[];
  readonly #files = new Map<string, number>();
  readonly #root: string;
  readonly #screen: Screen;
  #writeError: UsageError | undefined;

  /** Opens the files now: a bad path is refused before the run, and no old report outlives it. */
  constructor(requests: ReportRequest[], root: string, screen: Screen) {
    this.#root = root;
    this.#screen = screen;
    this.#formatters = requests.map(({ format, file }) =>
      format({
        results: this.results,
        warn: (text) => screen.line(screen.paint('yellow', `Warning: ${text}`)),
        pathToApp: pathFrom(file ? dirname(file) : '.', root),
        write: file
          ? this.#open(file)
          : (text) => void (process.stdout.writable && process.stdout.write(text)),
      }),
    );
  }

  add(formatter: Formatter): void {
    this.#formatters.push(formatter);
  }

  readonly emit = (envelope: Envelope): void => {
    this.results.update(envelope);
    for (const formatter of this.#formatters) formatter.update?.(envelope);
  };

  /** @param hasShownLog Whether the terminal has had all of the browser's log already. */
  showSummary(hasShownLog = false): void {
    showSummary(this.#screen, this.results, pathFrom('.', this.#root), hasShownLog);
  }

  async finish(): Promise<void> {
    for (const formatter of this.#formatters) await formatter.finish?.();
    for (const descriptor of this.#files.values()) closeSync(descriptor);
    if (this.#writeError) throw this.#writeError;
    for (const file of this.#files.keys()) {
      const path = pathFrom('.', file);
      this.#screen.line(`Wrote ${path.startsWith('../') ? file : path}`);
    }
  }

  #open(file: string): (text: string) => void {
    const refusal = (error: unknown): UsageError =>
      new UsageError(`The report ${file} cannot be written: ${(error as Error).message}`);
    try {
      mkdirSync(dirname(file), { recursive: true });
      this.#files.set(file, openSync(file, 'w'));
    } catch (error) {
      throw refusal(error);
    }
    // At once, so that a run that is killed leaves all that it knew.
    return (text) => {
      try {
        writeFileSync(this.#files.get(file)!, text);
      } catch (error) {
        this.#writeError ??= refusal(error);
      }
    };
  }
}
