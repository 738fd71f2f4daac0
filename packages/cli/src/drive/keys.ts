// Single keys from a terminal, or characters from a pipe.

const CTRL_C = '\x03';

/** Does what Ctrl-C does. On Windows, a real signal would kill the process before its reports. */
export function interrupt(): void {
  process.emit('SIGINT', 'SIGINT');
}

/** @returns What stops the listening. */
export function onKeys(listen: (key: string) => void): () => void {
  const { stdin } = process;
  const receive = (text: string): void => {
    for (const key of text) {
      // A raw terminal sends no signal.
      if (key === CTRL_C) interrupt();
      else listen(key === '\r' ? '\n' : key.toLowerCase());
    }
  };
  if (stdin.isTTY) stdin.setRawMode(true);
  stdin
    .setEncoding('utf8')
    .on('data', receive)
    .on('error', () => {});
  return () => {
    if (stdin.isTTY) stdin.setRawMode(false);
    stdin.destroy();
  };
}
