// Single keys from a terminal, or characters from a pipe.

const CTRL_C = '\x03';

/** Does what Ctrl-C does. On Windows, a real signal would kill the process before its reports. */
export function interrupt(): void {
  process.emit('SIGINT', 'SIGINT');
}

let listener: ((key: string) => void) | undefined;

function receive(text: string): void {
  for (const key of text) {
    // A raw terminal sends no signal.
    if (key === CTRL_C) interrupt();
    else listener?.(key.toLowerCase());
  }
}

function setListening(isOn: boolean): void {
  const { stdin } = process;
  if (!listener) return;
  if (stdin.isTTY) stdin.setRawMode(isOn);
  if (isOn) stdin.on('data', receive).resume();
  else stdin.off('data', receive);
}

/** @returns What stops the listening. */
export function onKeys(listen: (key: string) => void): () => void {
  listener = listen;
  process.stdin.setEncoding('utf8').on('error', () => {});
  setListening(true);
  return () => {
    setListening(false);
    listener = undefined;
    process.stdin.destroy();
  };
}

/** For work that reads whole lines. */
export async function withoutKeys<Result>(work: () => Promise<Result>): Promise<Result> {
  setListening(false);
  return work().finally(() => setListening(true));
}
