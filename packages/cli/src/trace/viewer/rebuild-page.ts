// Builds a recorded page anew, in a frame in which no script runs.
import type { serializedNodeWithId } from '@rrweb/types';
import { createCache, createMirror, rebuildIntoSandboxedIframe } from 'rrweb-snapshot';
import type { NodeExtras, RecordedPage } from '../trace-data.ts';
import type { PageFiles } from './page-files.ts';

/** The recorder has given each element the styles that its animations had come to. */
const STILL = `*, ::before, ::after {
  animation: none !important; transition: none !important; scroll-behavior: auto !important;
}`;
const ACTING_EVENTS = ['click', 'auxclick', 'submit', 'beforeinput', 'dragstart'];

const blankPicture = (width: number, height: number): string =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" style="background: lightgray"/>`;

export class RebuiltPage {
  readonly frame: HTMLIFrameElement;
  /** The page's document, and those of its frames. */
  readonly documents: Document[] = [];
  readonly #nodes = new Map<number, Node>();
  readonly #extras: RecordedPage['extras'];
  readonly #files: PageFiles;
  readonly #pending: Promise<unknown>[] = [];
  /** These depend on the layout, and so wait for the styles and the pictures. */
  readonly #scrolls: (() => void)[] = [];

  constructor(page: RecordedPage, files: PageFiles, parent: Element) {
    this.#extras = page.extras;
    this.#files = files;
    // The frame's `prefers-color-scheme` follows this.
    const scheme = `color-scheme: ${page.isDark ? 'dark' : 'light'}`;
    const style = `width: ${page.width}px; height: ${page.height}px; ${scheme}`;
    this.frame = this.#build(page.tree, parent, { style, title: 'The recorded page' });
  }

  async whenReady(): Promise<void> {
    await Promise.allSettled(this.#pending);
    for (const { documentElement, fonts } of this.documents) {
      // A font begins to load only once a layout needs it.
      documentElement.getBoundingClientRect();
      await Promise.allSettled(
        [...fonts].filter(({ status }) => status === 'loading').map(({ loaded }) => loaded),
      );
    }
    for (const scroll of this.#scrolls) scroll();
  }

  elementsWith(ids: number[]): Element[] {
    return ids.flatMap((id) => (this.#nodes.get(id) as Element | undefined) ?? []);
  }

  #build(
    tree: serializedNodeWithId,
    root: Element,
    attributes: Record<string, string>,
  ): HTMLIFrameElement {
    const mirror = createMirror();
    const { iframe } = rebuildIntoSandboxedIframe(structuredClone(tree), {
      root,
      mirror,
      iframeAttributes: { ...attributes, tabindex: '-1' },
      cache: createCache(),
      hackCss: false,
    });
    const page = iframe.contentDocument!;
    this.documents.push(page);
    for (const type of ACTING_EVENTS)
      page.addEventListener(type, (event) => event.preventDefault(), true);
    for (const id of mirror.getIds()) {
      const node = mirror.getNode(id)!;
      this.#nodes.set(id, node);
      if (node.nodeType === Node.ELEMENT_NODE)
        this.#complete(node as HTMLElement, this.#extras[id] ?? {});
    }
    this.#pending.push(
      this.#adoptSheets(page, this.#extras[mirror.getId(page.documentElement)]?.sheets),
    );
    return iframe;
  }

  #complete(element: HTMLElement, extras: NodeExtras): void {
    const { sheets, picture, frame, scroll, isModal, isOpenPopover, isIndeterminate } = extras;
    if (scroll) this.#scrolls.push(() => element.scrollTo(...scroll));
    if (extras.style) element.style.cssText += `;${extras.style}`;
    if (extras.isBroken) element.setAttribute('src', 'data:,');
    const style = element.getAttribute('style');
    if (style?.includes('url('))
      this.#pending.push(
        this.#files.withFiles(style).then((css) => element.setAttribute('style', css)),
      );
    if (element.shadowRoot) this.#pending.push(this.#adoptSheets(element.shadowRoot, sheets));
    if (picture) this.#pending.push(this.#showPicture(element, picture));
    if (['use', 'image'].includes(element.localName)) this.#pending.push(this.#linkSvg(element));
    if (isIndeterminate) (element as HTMLInputElement).indeterminate = true;
    if (!element.isConnected) return;
    if (isOpenPopover) element.showPopover();
    if (isModal) showAsModal(element as HTMLDialogElement);
    if (frame) this.#buildFrame(element, frame);
  }

  /** rrweb builds only into a frame that it has made. A frame loses its page when it is moved, so its parent is faked. */
  #buildFrame(placeholder: Element, tree: serializedNodeWithId): void {
    const attributes = Object.fromEntries(
      [...placeholder.attributes].map(({ name, value }) => [name, value]),
    );
    const { ownerDocument } = placeholder;
    const appendChild = (frame: Node): void => placeholder.replaceWith(frame);
    this.#build(tree, { isConnected: true, ownerDocument, appendChild } as Element, attributes);
  }

  async #adoptSheets(
    root: Document | ShadowRoot,
    sheets: NodeExtras['sheets'] = [],
  ): Promise<void> {
    const texts = await Promise.all(sheets.map(({ file }) => this.#files.readSheet(file)));
    // A sheet can be adopted only in the window that has made it.
    const { CSSStyleSheet } = (root.ownerDocument ?? root).defaultView!;
    root.adoptedStyleSheets = [...texts, STILL].map((text, at) => {
      const sheet = new CSSStyleSheet({ media: sheets[at]?.media ?? '' });
      sheet.replaceSync(text);
      return sheet;
    });
  }

  async #showPicture(
    element: HTMLElement,
    picture: NonNullable<NodeExtras['picture']>,
  ): Promise<void> {
    const { file, width, height } = picture;
    const url = (await this.#files.read(file))?.url;
    if (element.localName !== 'img') {
      // Where no script may run, a canvas is not drawn.
      const size = `display: inline-block; box-sizing: border-box; width: ${width}px; height: ${height}px`;
      element.style.cssText += `; ${size}; background: url("${url ?? ''}") 0 0 / 100% 100%`;
      return element.replaceChildren();
    }
    const image = element as HTMLImageElement;
    image.src = url ?? blankPicture(width, height);
    await image.decode();
    // The file may have more pixels than the image had, or fewer.
    const density = image.naturalWidth / width;
    if (!url || Math.abs(density - 1) < 0.01) return;
    image.removeAttribute('src');
    image.srcset = `${url} ${density}x`;
    await image.decode();
  }

  /** A `use` cannot refer to a `data:` URL, so its sprite goes into the page. */
  async #linkSvg(element: Element): Promise<void> {
    const [url, fragment] = (
      element.getAttribute('href') ??
      element.getAttribute('xlink:href') ??
      ''
    ).split('#');
    const file = await this.#files.read(url);
    if (!file) return;
    if (element.localName === 'image') return element.setAttribute('href', file.url);
    const sprite = new DOMParser().parseFromString(await file.blob.text(), 'image/svg+xml');
    const definitions = element.ownerDocument.createElementNS(element.namespaceURI, 'defs');
    definitions.append(sprite.getElementById(fragment ?? '') ?? '');
    element.after(definitions);
    element.setAttribute('href', `#${fragment}`);
  }
}

/** A dialog takes the focus as it opens, which the viewer's lists need for their keys. */
function showAsModal(dialog: HTMLDialogElement): void {
  const focused = document.activeElement as HTMLElement | null;
  dialog.removeAttribute('open');
  dialog.showModal();
  focused?.focus();
}
