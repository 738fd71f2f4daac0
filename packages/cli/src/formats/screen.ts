// Lines for people. On a terminal they have colour, and a status line stays below them.
import { styleText } from 'node:util';
import { timeOf } from './wording.ts';

export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

const CLEAR_LINE = '\r\x1b[K';

function wantsColour({ isTTY }: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return !['0', 'false'].includes(FORCE_COLOR);
  return isTTY && TERM !== 'dumb';
}

export class Screen {
  readonly #stream: NodeJS.WriteStream;
  readonly #hasColour: boolean;
  readonly #isLive: boolean;
  #status: (() => string) | undefined;
  #ticker: NodeJS.Timeout | undefined;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
    this.#hasColour = wantsColour(stream);
    this.#isLive = stream.isTTY && process.env['TERM'] !== 'dumb';
  }

  paint(style: Style, text: string): string {
    return this.#hasColour ? styleText(style, text, { validateStream: false }) : text;
  }

  line(text = ''): void {
    this.#write(`${text}\n`);
  }

  /** Says what is going on. A terminal also gets a clock and `progress`, until `idle()`. */
  busy(activity: string, progress: () => string = () => ''): void {
    this.idle();
    this.line(this.paint('dim', `${activity}…`));
    if (!this.#isLive) return;
    const started = Date.now();
    this.#status = () => `${progress()}${timeOf(Date.now() - started)}`;
    this.#ticker = setInterval(() => this.#write(''), 200).unref();
  }

  idle(): void {
    clearInterval(this.#ticker);
    if (this.#status && this.#stream.writable) this.#stream.write(CLEAR_LINE);
    this.#status = undefined;
  }

  #write(text: string): void {
    if (!this.#stream.writable) return;
    const status = this.#status && this.paint('dim', this.#status());
    this.#stream.write(status ? `${CLEAR_LINE}${text}${status}` : text);
  }
}
