const LONGEST_LIST = 20;

/** Names for an error message: `a, b, c`, or `none`. */
export function listOf(names: string[]): string {
  const spare = names.length - LONGEST_LIST;
  const shown = names.slice(0, LONGEST_LIST).join(', ');
  return spare > 0 ? `${shown} and ${spare} more` : shown || 'none';
}

export function counted(count: number, noun: string): string {
  return `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;
}
