/** A value as a message shows it: JSON where that is faithful, else as near as we can get. */
export function describeValue(value: unknown): string {
  if (typeof value !== 'object' || value === null) {
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  }
  if (value instanceof RegExp || value instanceof Error) return String(value);
  if ('outerHTML' in value) return String(value.outerHTML).replace(/>[^]*/, '>');
  try {
    const json = JSON.stringify(value, (_key, inner: unknown) =>
      inner instanceof Set || inner instanceof Map ? [...inner] : inner,
    );
    return json.length > 70 ? JSON.stringify(JSON.parse(json), null, 2) : json;
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** What a thrown value has to say, whether or not it is an Error. */
export function messageOf(thrown: unknown): string {
  if (typeof thrown === 'string') return thrown;
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : `Threw ${describeValue(thrown)}`;
}
