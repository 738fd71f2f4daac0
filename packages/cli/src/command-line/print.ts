/** Writes a line to standard output, and waits while a slow reader catches up. */
export async function print(line: string): Promise<void> {
  const { stdout } = process;
  if (!stdout.writable) return;
  await new Promise<void>((resolve) => {
    // The callback comes after a failed write too, which 'drain' would not.
    if (stdout.write(`${line}\n`, () => resolve())) resolve();
  });
}
