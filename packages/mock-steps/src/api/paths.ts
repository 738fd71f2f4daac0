// Compares the path that a step has written with that of a call. It is the same for every mock server.

/** `:id` and `*rest` where a name can begin, a bare `*`, a character after a backslash, or any other. */
const PIECE = /(?<![\p{L}\p{N}_]):[A-Za-z_]\w*|(?<=\/)\*\w+|\*|\\?[^]/gu;

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment).replaceAll('/', '%2F').normalize();
  } catch {
    return segment;
  }
}

/** Decoded, and without a slash at its end or two in a row. */
const tidy = (path: string): string =>
  path
    .split('/')
    .filter(Boolean)
    .map((segment) => `/${decodeSegment(segment)}`)
    .join('');

function sourceOf(piece: string): string {
  if (piece.length > 1 && piece.startsWith(':')) return '[^/]+';
  if (piece.startsWith('*')) return piece === '*' ? '.*' : '.+';
  return piece.replace(/^\\(?=[^])/, '').replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
}

/** A URL's parts as they are written. `new URL()` would take a backslash for a slash. */
export function splitUrl(written: string): { origin: string; path: string; query: string } {
  const [, origin = '', path = '', query = ''] = /^(https?:\/\/[^/?]*)?([^?]*)\??(.*)/s.exec(
    written,
  )!;
  return { origin, path, query };
}

export const parseUrl = (url: string): URL => new URL(url, location.href);

/**
 * @param written With `:params`, `*rest` and a query. All else in it stands for itself.
 * @returns The parts of the call's path that may stand before the written one. None if the path
 *   does not end so, or the call lacks one of the query's params.
 */
export function prefixesBefore(written: string, url: string): string[] {
  const { path, query } = splitUrl(written);
  const pattern = new RegExp(`^${tidy(path).replace(PIECE, sourceOf)}$`, 's');
  const { pathname, searchParams } = parseUrl(url);
  const hasQuery = [...new URLSearchParams(query)].every(([name, value]) =>
    searchParams.getAll(name).includes(value),
  );
  const whole = tidy(pathname);
  const cuts = hasQuery ? [...whole.matchAll(/\/|$/g)].map(({ index }) => index) : [];
  return cuts.filter((at) => pattern.test(whole.slice(at))).map((at) => whole.slice(0, at));
}

/** Whether a call's URL is the written one, which has the page's own origin unless it names another. */
export function isUrlOf(written: string, url: string): boolean {
  const { origin } = parseUrl(splitUrl(written).origin || '/');
  return parseUrl(url).origin === origin && prefixesBefore(written, url).includes('');
}
