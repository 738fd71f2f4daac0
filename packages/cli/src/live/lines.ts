// Lines from a terminal, with editing, history and completion, or from a pipe.
import {
  clearLine,
  createInterface,
  cursorTo,
  type AsyncCompleter,
  type Interface,
} from 'node:readline';

/** These outlive one prompt: a run may stop several times. */
const unread: string[] = [];
let history: string[] = [];

export interface LineSettings {
  isTerminal: boolean;
  /** Gives whole lines that begin with the one typed. */
  complete?: (typed: string) => Promise<string[]>;
  onInterrupt: () => void;
}

export class Lines {
  static hasReadAny = false;
  readonly #reader: Interface;
  readonly #isTerminal: boolean;
  readonly #output = process.stdout.isTTY ? process.stdout : process.stderr;
  #isClosed = process.stdin.readableEnded;
  /** Set while a line is awaited. */
  #wake: (() => void) | undefined;

  constructor({ isTerminal, complete, onInterrupt }: LineSettings) {
    this.#isTerminal = isTerminal;
    // Not while a step runs: keys are held up until the completion has come, and Ctrl-C with them.
    const completer: AsyncCompleter = (typed, done) => {
      if (!complete || !this.#wake) done(null, [[], typed]);
      else void complete(typed).then((lines) => done(null, [lines, typed]));
    };
    this.#reader = createInterface({
      input: process.stdin,
      crlfDelay: Infinity,
      terminal: isTerminal,
      ...(isTerminal && { output: this.#output, completer, history, historySize: 500 }),
    })
      .on('line', (line) => {
        Lines.hasReadAny = true;
        unread.push(line);
        this.#wake?.();
      })
      .on('history', (lines) => (history = lines))
      .on('close', () => ((this.#isClosed = true), this.#wake?.()))
      .on('SIGINT', () => ((unread.length = 0), onInterrupt()));
  }

  /** None at the end of the input, or once the signal has come. */
  async next(prompt: string, signal?: AbortSignal): Promise<string | undefined> {
    if (unread.length === 0 && !this.#isClosed && !signal?.aborted) {
      this.#reader.setPrompt(prompt);
      if (this.#isTerminal) this.#reader.prompt(true);
      const wake = (): void => this.#wake?.();
      signal?.addEventListener('abort', wake);
      await new Promise<void>((resolve) => (this.#wake = resolve));
      signal?.removeEventListener('abort', wake);
      this.#wake = undefined;
      if (this.#isTerminal && unread.length === 0) this.#output.write('\n');
    }
    return signal?.aborted ? undefined : unread.shift();
  }

  /** The next line, if it has come already. */
  peek(): string | undefined {
    return unread[0];
  }

  putBack(line: string): void {
    unread.unshift(line);
  }

  /** Keeps what is printed apart from the line that is being typed. */
  above(print: () => void): void {
    const isTyping = this.#isTerminal && this.#wake && !this.#isClosed;
    if (isTyping) cursorTo(this.#output, 0);
    if (isTyping) clearLine(this.#output, 0);
    print();
    if (isTyping) this.#reader.prompt(true);
  }

  close(): void {
    this.#reader.close();
  }
}
