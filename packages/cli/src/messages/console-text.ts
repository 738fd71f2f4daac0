/**
 * What a call of `console.log` would show, where testem would send `[object Object]`.
 * Sent to the page as source, so it can use nothing from outside itself.
 */
export function consoleText(args: unknown[]): string {
  const [DEEPEST, MOST_ENTRIES] = [3, 20];

  function show(value: unknown, outer: unknown[]): string {
    if (typeof value === 'string') return outer.length > 0 ? JSON.stringify(value) : value;
    if (typeof value === 'function') return `[function ${value.name}]`;
    if (typeof value !== 'object' || value === null) return String(value);
    if (value instanceof Error)
      return outer.length === 0 && value.stack?.includes(value.message)
        ? value.stack
        : String(value);
    if (value instanceof Date) return value.toJSON() ?? String(value);
    if (value instanceof RegExp || value instanceof URL) return String(value);
    if (value instanceof Element) return value.outerHTML.replace(/>[^]*/, '>');
    if (outer.includes(value)) return '[circular]';

    const kind = (value.constructor as { name?: string } | undefined)?.name ?? 'Object';
    const isList = Array.isArray(value) || value instanceof Set || value instanceof Map;
    if (outer.length >= DEEPEST) return `[${kind}]`;
    const inner = (item: unknown): string => show(item, [...outer, value]);
    const entries: [string, unknown][] = isList
      ? Array.from(value as Iterable<unknown>, (item) => ['', item])
      : Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([key, property]) =>
          // A getter may have effects, as Ember's tracked and computed ones do.
          property.enumerable && 'value' in property ? [[`${key}: `, property.value]] : [],
        );
    const parts = entries.slice(0, MOST_ENTRIES).map(([key, item]) => key + inner(item));
    if (entries.length > MOST_ENTRIES) parts.push(`${entries.length - MOST_ENTRIES} more`);
    const name = kind === 'Object' || kind === 'Array' ? '' : `${kind} `;
    return name + (isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`);
  }

  const shown = (value: unknown): string => {
    try {
      return show(value, []);
    } catch {
      return '[unreadable]';
    }
  };
  const [first, ...rest] = args;
  const head =
    typeof first === 'string'
      ? first.replace(/%[sdifoOc]/g, (mark) => {
          if (rest.length === 0) return mark;
          const text = shown(rest.shift());
          return mark === '%c' ? '' : text;
        })
      : shown(first);
  return args.length === 0 ? '' : [head, ...rest.map(shown)].join(' ');
}
