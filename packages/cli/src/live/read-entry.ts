// One entry at the prompt: a command, or a step with its table or doc string.
import type { Lines } from './lines.ts';

const FENCE = /^\s*("""|```)/;
const ROW = /^\s*\|/;
const MORE = '. ';

export const isBlockLine = (line = ''): boolean => FENCE.test(line) || ROW.test(line);

async function readBlock(lines: Lines, signal: AbortSignal): Promise<string[]> {
  const block: string[] = [];
  let line = await lines.next(MORE, signal);
  const [, fence] = FENCE.exec(line ?? '') ?? [];
  while (line !== undefined && (fence ?? ROW.test(line))) {
    block.push(line);
    if (fence && block.length > 1 && line.trim() === fence) return block;
    line = await lines.next(MORE, signal);
  }
  // An empty line only ends the table.
  if (line?.trim()) lines.putBack(line);
  return block;
}

/**
 * A step runs at once, so it has to say that a block will follow: by a colon or a backslash at its end.
 * One that is pasted or piped along with its block needs neither.
 */
export async function readEntry(lines: Lines, signal: AbortSignal): Promise<string | undefined> {
  const first = (await lines.next('> ', signal))?.trim();
  if (!first || /^[:#]/.test(first)) return first;
  if (!/[:\\]$/.test(first) && !isBlockLine(lines.peek())) return first;
  const block = await readBlock(lines, signal);
  return signal.aborted ? undefined : [first.replace(/\s*\\$/, ''), ...block].join('\n');
}
