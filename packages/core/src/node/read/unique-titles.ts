export interface Titled {
  title: string;
  /** An example row's cells. */
  values?: string[];
}

const LONGEST_VALUE = 60;

/** Example rows that share a title get their values appended. What still clashes is numbered. */
export function uniqueTitles(scenarios: Titled[]): string[] {
  const uses = new Map<string, number>();
  for (const { title } of scenarios) uses.set(title, (uses.get(title) ?? 0) + 1);
  const titles = scenarios.map(({ title, values }) =>
    values && uses.get(title) !== 1 ? withSuffix(title, values.map(abridge).join(', ')) : title,
  );

  const taken = new Set(titles);
  const lastNumbers = new Map<string, number>();
  return titles.map((title) => {
    let number = lastNumbers.get(title) ?? 0;
    let unique = title;
    if (++number > 1) {
      while (taken.has((unique = withSuffix(title, String(number))))) number++;
    }
    lastNumbers.set(title, number);
    taken.add(unique);
    return unique;
  });
}

function withSuffix(title: string, suffix: string): string {
  return `${title} (${suffix})`.trimStart();
}

function abridge(value: string): string {
  const line = value.trim().replace(/\s+/g, ' ');
  if (line.length <= LONGEST_VALUE) return line;
  return `${line.slice(0, LONGEST_VALUE - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
