// The style sheets and pictures of a page. Most scenarios pass, so little is read before one is kept.
import { stringifyStylesheet } from 'rrweb-snapshot';
import { CSS_URL, type SentFile } from '../trace-data.ts';

export interface PageFile extends Omit<SentFile, 'content'> {
  /** Removed once the command has the content. */
  read?: () => string | undefined;
  /** The URLs in a style sheet. */
  linkedUrls?: string[];
}

/** In pixels. A larger picture is scaled down. */
const LONGEST_SIDE = 2000;

const loadedUrls = new Set<string>();
const sheets = new WeakMap<CSSStyleSheet, { file: PageFile; length: number; first?: CSSRule }>();
const sentImages = new Map<string, PageFile>();
let count = 0;

/** The port differs from run to run, and would make equal files differ. */
export const withoutOrigin = (text: string): string => text.replaceAll(`${location.origin}/`, '/');

/** A style sheet names many fonts and pictures that a page never uses. */
export function watchLoadedUrls(): void {
  new PerformanceObserver((list) => {
    for (const { name, initiatorType } of list.getEntries() as PerformanceResourceTiming[])
      if (!/^(?:fetch|xmlhttprequest|script|beacon)$/.test(initiatorType))
        loadedUrls.add(name.split('#')[0]!);
  }).observe({ type: 'resource', buffered: true });
}

export function hasLoaded(url: string): boolean {
  return URL.canParse(url, location.href) && loadedUrls.has(new URL(url, location.href).href);
}

export const urlsIn = (css: string): string[] =>
  Array.from(css.matchAll(CSS_URL), ([, , url = '']) => url);

export function textFile(css: string): PageFile {
  return { name: `file ${count++}`, kind: 'sheet', read: () => css, linkedUrls: urlsIn(css) };
}

function rulesOf(sheet: CSSStyleSheet): CSSRuleList | undefined {
  try {
    return sheet.cssRules;
  } catch {
    // It comes from another origin.
    return undefined;
  }
}

/** A sheet is read again only once rules have been added, removed or replaced. */
export function fileOfSheet(sheet: CSSStyleSheet): PageFile {
  const rules = rulesOf(sheet);
  const [known, length, first] = [sheets.get(sheet), rules?.length ?? 0, rules?.[0]];
  if (known?.length === length && known.first === first) return known.file;
  const file: PageFile = rules
    ? textFile(withoutOrigin(stringifyStylesheet(sheet) ?? ''))
    : { name: `file ${count++}`, kind: 'sheet', url: sheet.href ?? undefined };
  sheets.set(sheet, { file, length, first });
  return file;
}

function copyOf(source: CanvasImageSource, width: number, height: number): HTMLCanvasElement {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  canvas.getContext('2d')?.drawImage(source, 0, 0, canvas.width, canvas.height);
  return canvas;
}

function encode(canvas: HTMLCanvasElement): string | undefined {
  try {
    return canvas.toDataURL('image/webp', 0.95);
  } catch {
    // It holds a picture from another origin.
    return undefined;
  }
}

/** For what may show something else a moment later, such as a canvas. */
export function fileOfPixels(source: CanvasImageSource, width: number, height: number): PageFile {
  const copy = copyOf(source, width, height);
  return { name: `file ${count++}`, kind: 'picture', read: () => encode(copy) };
}

/** The picture is taken from the element, since a request for it would reach the app's mock server. */
export function fileOfImage(image: HTMLImageElement): PageFile {
  const { currentSrc: source, naturalWidth: width, naturalHeight: height } = image;
  if (source.startsWith('blob:')) return fileOfPixels(image, width, height);
  const name = `file ${count++}`;
  if (source.startsWith('data:')) return { name, kind: 'picture', read: () => source };
  const key = `${width} ${height} ${source}`;
  const file: PageFile = sentImages.get(key) ?? {
    name,
    kind: 'picture',
    url: withoutOrigin(source),
    read() {
      if (image.currentSrc !== source || image.naturalWidth === 0) return undefined;
      sentImages.set(key, file);
      return encode(copyOf(image, width, height));
    },
  };
  return file;
}
