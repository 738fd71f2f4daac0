// A stored value that comes back whole and for the same circumstances, or not at all.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { version } from '../../command-line/version.ts';
import { digestOf } from '../tracing/inputs.ts';

/** These differ from one command or terminal to the next. */
const OF_THE_SHELL =
  /^(?:_|OLDPWD|SHLVL|COLUMNS|LINES|WINDOWID|TMUX_PANE|WT_SESSION|I?TERM_SESSION_ID|GNOME_TERMINAL_\w+|(?:GPG|SSH)_TTY|SSH_C(?:LIENT|ONNECTION)|npm_lifecycle_script)$/;

/** Only its digest is stored: the environment may hold secrets. */
function circumstances(mode: string): string {
  const variables = Object.entries(process.env).filter(([name]) => !OF_THE_SHELL.test(name));
  return JSON.stringify([version(), process.version, process.cwd(), mode, variables.sort()]);
}

export class CacheFile<Value> {
  readonly #file: string;
  readonly #circumstances: string;

  constructor(file: string, mode: string) {
    this.#file = file;
    this.#circumstances = circumstances(mode);
  }

  read(): Value | undefined {
    try {
      const bytes = readFileSync(this.#file);
      const body = bytes.subarray(bytes.indexOf('\n') + 1);
      const seal = this.#sealOf(body);
      return bytes.toString('latin1', 0, seal.length) === seal
        ? (deserialize(body) as Value)
        : undefined;
    } catch {
      return undefined;
    }
  }

  write(value: Value): void {
    const body = serialize(value);
    mkdirSync(dirname(this.#file), { recursive: true });
    writeFileSync(`${this.#file}.draft`, Buffer.concat([Buffer.from(this.#sealOf(body)), body]));
    renameSync(`${this.#file}.draft`, this.#file);
  }

  remove(): void {
    rmSync(this.#file, { force: true });
  }

  #sealOf(body: Uint8Array): string {
    return `${digestOf(this.#circumstances + digestOf(body))}\n`;
  }
}
