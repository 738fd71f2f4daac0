// The bytes of a style sheet, a picture or a font: from the build, or as the page has sent them.
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { isWithin, statsOf } from '../storage/files.ts';
import type { SentFile } from './trace-data.ts';

export interface FileContent {
  mediaType: string;
  bytes: Buffer;
}

const MEDIA_TYPES: Record<string, string> = {
  '.avif': 'image/avif',
  '.gif': 'image/gif',
  '.ico': 'image/x-icon',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.otf': 'font/otf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.webp': 'image/webp',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** Unlike `decodeURIComponent`, it takes a stray `%`. */
const decode = (text: string): Buffer =>
  Buffer.concat(
    text
      .split(/(%[\da-f]{2})/i)
      .map((part, at) => (at % 2 ? Buffer.from(part.slice(1), 'hex') : Buffer.from(part))),
  );

/** @param mayHavePrefix Whether the path may begin with the app's `rootURL`, which the build's folder lacks. */
function readFromBuild(dist: string, url: string, mayHavePrefix: boolean): FileContent | undefined {
  if (!/^\/(?!\/)/.test(url)) return undefined;
  const segments = String(decode(url.split('?')[0]!)).split('/');
  const mediaType = MEDIA_TYPES[extname(segments.at(-1)!).toLowerCase()];
  const file = segments
    .slice(0, mayHavePrefix ? undefined : 1)
    .map((_, at) => join(dist, ...segments.slice(at)))
    .find((path) => isWithin(dist, path) && statsOf(path)?.isFile());
  return mediaType && file ? { mediaType, bytes: readFileSync(file) } : undefined;
}

function readDataUrl(url: string): FileContent {
  const comma = url.indexOf(',');
  const [head, data] = [url.slice('data:'.length, comma), decode(url.slice(comma + 1))];
  const bytes = head.endsWith(';base64') ? Buffer.from(String(data), 'base64') : data;
  return { mediaType: head.split(';')[0]!, bytes };
}

/** Nothing is fetched, so a file from another origin has none unless the page could read it. */
export function contentOf({ kind, url, content }: SentFile, dist: string): FileContent | undefined {
  if (kind === 'sheet')
    return content === undefined
      ? undefined
      : { mediaType: 'text/css', bytes: Buffer.from(content) };
  const built = url === undefined ? undefined : readFromBuild(dist, url, !content);
  return built ?? (content ? readDataUrl(content) : undefined);
}
