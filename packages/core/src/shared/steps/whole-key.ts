/** A key on one line, with its mark: as it is written in a script, or as a title in a `.steps` file. */
export function wholeKey(key: string): string {
  return key.replaceAll('\n', '\\n');
}
