import type { Envelope } from '@cucumber/messages';
import type { Results } from '../messages/results.ts';

interface FormatContext {
  write(this: void, text: string): void;
  /** Tells the person at the terminal, once the run has ended. */
  warn(this: void, text: string): void;
  /** Up to date with each envelope. */
  results: Results;
  /** The way from the report's folder to the app's root, with forward slashes. */
  pathToApp: string;
}

export interface Formatter {
  update?(envelope: Envelope): void;
  finish?(): void | Promise<void>;
}

export type Format = (context: FormatContext) => Formatter;
