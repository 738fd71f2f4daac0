export function indent(text: string, width = 2): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(width));
}

/** `Name: value` lines, with the values aligned. */
export function alignFields(fields: [name: string, value: string][]): string {
  const width = Math.max(...fields.map(([name]) => name.length)) + 2;
  return fields
    .map(
      ([name, value]) =>
        (name && `${name}:`).padEnd(width) +
        indent(value, width).slice(value.startsWith('\n') ? 0 : width),
    )
    .join('\n');
}

export function paragraphs(...texts: (string | false | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}
