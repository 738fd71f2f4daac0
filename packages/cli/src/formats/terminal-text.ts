// Places and text as the commands print them.
import type { Place } from '../analysis/place.ts';
import { pathFrom } from '../storage/files.ts';

/** From the working directory, so that a terminal can open it. */
export function shownPath(file: string): string {
  return pathFrom('.', file);
}

export function shownPlace({ file, line, column }: Place): string {
  return `${shownPath(file)}:${line}:${column}`;
}

/** Control characters in a feature would otherwise steer the terminal. */
export function asPlainText(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
