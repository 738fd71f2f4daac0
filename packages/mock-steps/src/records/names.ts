const lettersOf = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, '');

/** The known name that is written so, or else the one that differs only in case and separators. */
export function findName(written: string, known: string[]): string | undefined {
  if (known.includes(written)) return written;
  const letters = lettersOf(written);
  return known.find((name) => lettersOf(name) === letters);
}
