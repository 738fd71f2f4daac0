// Makes plain data of a copy that is kept, with rrweb.
import type { serializedElementNodeWithId, serializedNodeWithId } from '@rrweb/types';
import { absolutifyURLs, cleanupSnapshot, createMirror, snapshot } from 'rrweb-snapshot';
import type { RecordedPage } from '../trace-data.ts';
import { copyFieldState, isField } from './fields.ts';
import { urlsIn, withoutOrigin } from './files.ts';
import { EMBEDDED, type PageCopy } from './page-copy.ts';

type Attributes = serializedElementNodeWithId['attributes'];

/** Styles are stored apart from the nodes, and the rest could only load something. */
const LEFT_OUT = 'style, link, meta, base, noscript, source, track';
const LOADING_ATTRIBUTES = ['src', 'srcdoc', 'srcset', 'sizes', 'loading', 'data', 'poster'];

const holder = document.implementation.createHTMLDocument();

export class SerializedPage {
  readonly page: RecordedPage;
  /** Those in `style` attributes and in SVG. */
  readonly linkedUrls: string[] = [];
  readonly #copy: PageCopy;
  readonly #mirror = createMirror();
  readonly #extras: RecordedPage['extras'] = {};
  readonly #frames: [id: number, root: Element][] = [];
  readonly #leftOut: string;

  constructor(copy: PageCopy) {
    this.#copy = copy;
    this.#leftOut = `${LEFT_OUT}, ${copy.frameworkUi}`;
    cleanupSnapshot();
    this.page = { ...copy.window, tree: this.#serialize(copy.root), extras: this.#extras };
    // This list grows with the frames that are inside of frames.
    for (const [id, root] of this.#frames) this.#extras[id]!.frame = this.#serialize(root);
  }

  idsOf(clones: Element[]): number[] {
    return clones.map((one) => this.#mirror.getId(one)).filter((id) => id > 0);
  }

  #serialize(root: Element): serializedNodeWithId {
    // rrweb takes a document. One serves for all, since each takes much memory.
    holder.documentElement.replaceWith(root);
    return snapshot(holder, {
      mirror: this.#mirror,
      // rrweb would set timers for a frame, and play a video.
      blockSelector: `${this.#leftOut}, ${EMBEDDED}`,
      inlineStylesheet: false,
      slimDOM: { script: true, comment: true },
      onSerialize: (node) => {
        const serialized = this.#mirror.getMeta(node)!;
        if ('attributes' in serialized) serialized.attributes = this.#attributesOf(node as Element);
        const extras = this.#copy.extras.get(node);
        if (!extras) return;
        const { frame, ...others } = extras;
        this.#extras[serialized.id] = others;
        if (frame) this.#frames.push([serialized.id, frame]);
      },
    })!;
  }

  /** rrweb makes every URL absolute, which a selector such as `a[href^="/"]` would notice. */
  #attributesOf(element: Element): Attributes {
    if (element.matches(this.#leftOut)) return { style: 'display: none !important' };
    const isLoading = element.matches(`img, input, ${EMBEDDED}`);
    const attributes: Attributes = {};
    for (const { name, value } of element.attributes)
      if (!isLoading || !LOADING_ATTRIBUTES.includes(name))
        attributes[name] = this.#withLinkedUrls(element, name, value);
    if (isField(element)) copyFieldState(element, attributes);
    if (element.localName === 'option')
      attributes['selected'] = (element as HTMLOptionElement).selected || null;
    return attributes;
  }

  #withLinkedUrls({ localName }: Element, name: string, value: string): string {
    if (name === 'style' && value.includes('url(')) {
      const css = withoutOrigin(absolutifyURLs(value, document.baseURI));
      this.linkedUrls.push(...urlsIn(css));
      return css;
    }
    const isLink = /^(?:use|image)$/.test(localName) && name.endsWith('href');
    if (!isLink || /^(?:#|data:)/.test(value) || !URL.canParse(value, document.baseURI))
      return value;
    const url = withoutOrigin(new URL(value, document.baseURI).href);
    this.linkedUrls.push(url.split('#')[0]!);
    return url;
  }
}
