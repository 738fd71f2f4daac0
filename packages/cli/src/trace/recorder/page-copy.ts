// A copy of the page at one moment. Most scenarios pass and their copies are thrown away, so this is
// only the browser's own quick clone, with what a clone leaves out.
import type { RecordingSettings } from '@ember-yadda/core/-private/events';
import { attributeFor, PSEUDO_CLASSES, type NodeExtras } from '../trace-data.ts';
import type { Field } from './fields.ts';
import { fileOfImage, fileOfPixels, fileOfSheet, textFile, type PageFile } from './files.ts';

export type CopyExtras = Omit<NodeExtras, 'frame'> & { frame?: Element };

/** The clones of these are empty, and the viewer would give them another size. */
export const EMBEDDED = 'iframe, video, audio, object, embed';
const WITH_STATE = `input, textarea, select, img, canvas, dialog, [popover], ${EMBEDDED}, :hover, :focus-within`;
const OF_KEYFRAME = ['offset', 'computedOffset', 'easing', 'composite'];

const matchMedia = globalThis.matchMedia.bind(globalThis);
/** In a document without a window, the clones load nothing and run no code of the app's. */
const inert = document.implementation.createHTMLDocument();
let wholeWindow: PageFile | undefined;

export class PageCopy {
  /** The clone of the `html` element. */
  readonly root: Element;
  /** By the nodes of the copy. */
  readonly extras = new Map<Node, CopyExtras>();
  readonly files = new Set<PageFile>();
  readonly window = {
    width: innerWidth,
    height: innerHeight,
    isDark: matchMedia('(prefers-color-scheme: dark)').matches,
  };
  /** The page's own fields. */
  readonly fields: Field[] = [];
  /** The page's own document, its shadow roots and its frames' documents. */
  readonly roots: (Document | ShadowRoot)[] = [];
  readonly frameworkUi: string;
  /** Each pair lists the same elements in the same order. */
  readonly #pairs: { originals: Element[]; clones: ArrayLike<Element> }[] = [];
  readonly #images = new Map<string, PageFile>();

  constructor({ frameworkUi, wholeWindow: css }: RecordingSettings) {
    this.frameworkUi = frameworkUi;
    this.root = this.#cloneDocument(document);
    const file = this.#use((wholeWindow ??= textFile(css)));
    this.extras.get(this.root)!.sheets!.push({ file, media: '' });
    for (const root of this.roots) this.#freezeAnimations(root);
    this.#scrollAsWholeWindow();
  }

  /** None for an element that was not on the page. */
  cloneOf(original: Element): HTMLElement | undefined {
    for (const { originals, clones } of this.#pairs) {
      const at = originals.indexOf(original);
      if (at >= 0) return clones[at] as HTMLElement;
    }
    return undefined;
  }

  #extrasOf(clone: Node): CopyExtras {
    if (!this.extras.has(clone)) this.extras.set(clone, {});
    return this.extras.get(clone)!;
  }

  #use(file: PageFile): string {
    this.files.add(file);
    return file.name;
  }

  #cloneDocument(source: Document): Element {
    const { documentElement: html, body } = source;
    const clone = inert.importNode(html);
    this.#addRoot(source, clone);
    if (!body) return clone;
    const clonedBody = inert.importNode(body);
    clone.append(inert.createElement('head'), clonedBody);
    this.#completeAll([html, body], [clone, clonedBody], [html, body]);
    // The framework's list of results grows with each test.
    for (const child of body.childNodes)
      if (
        child.nodeType === Node.ELEMENT_NODE &&
        (child as Element).matches(`${this.frameworkUi}, script`)
      )
        clonedBody.append(inert.importNode(child));
      else this.#cloneInto(clonedBody, child);
    return clone;
  }

  #cloneInto(parent: Element | ShadowRoot, node: Node): void {
    const clone = parent.appendChild(inert.importNode(node, true)) as Element;
    if (node.nodeType !== Node.ELEMENT_NODE) return;
    const original = node as Element;
    this.#completeAll([original], [clone], [original]);
    const withState = original.querySelectorAll(WITH_STATE);
    this.#completeAll([...original.querySelectorAll('*')], clone.querySelectorAll('*'), withState);
  }

  #completeAll(
    originals: Element[],
    clones: ArrayLike<Element>,
    withState: Iterable<Element>,
  ): void {
    this.#pairs.push({ originals, clones });
    const special = new Set(withState);
    originals.forEach((original, at) => {
      const { shadowRoot, scrollLeft, scrollTop } = original;
      if (scrollLeft || scrollTop) this.#extrasOf(clones[at]!).scroll = [scrollLeft, scrollTop];
      if (shadowRoot) this.#cloneShadowRoot(shadowRoot, clones[at]!);
      if (special.has(original))
        this.#copyState(original as HTMLElement, clones[at] as HTMLElement);
    });
  }

  #cloneShadowRoot(source: ShadowRoot, host: Element): void {
    const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
    root.replaceChildren();
    this.#addRoot(source, host);
    for (const child of source.childNodes) this.#cloneInto(root, child);
  }

  #addRoot(root: Document | ShadowRoot, owner: Node): void {
    this.roots.push(root);
    this.#extrasOf(owner).sheets = [...root.styleSheets, ...root.adoptedStyleSheets]
      .filter(({ disabled }) => !disabled)
      .map((sheet) => ({ file: this.#use(fileOfSheet(sheet)), media: sheet.media.mediaText }));
  }

  #copyState(original: HTMLElement, clone: HTMLElement): void {
    const { localName: name } = original;
    if (['input', 'textarea', 'select'].includes(name))
      this.#copyField(original as Field, clone as Field);
    if (name === 'img') this.#copyImage(original as HTMLImageElement, clone);
    if (name === 'canvas' || name === 'video')
      this.#copyPixels(original as HTMLCanvasElement, clone);
    if (name === 'dialog' && original.matches(':modal')) this.#extrasOf(clone).isModal = true;
    if (original.popover && original.matches(':popover-open'))
      this.#extrasOf(clone).isOpenPopover = true;
    if (original.matches(EMBEDDED)) {
      const { width, height } = getComputedStyle(original);
      this.#extrasOf(clone).style = `width: ${width}; height: ${height}`;
      const content = name === 'iframe' && (original as HTMLIFrameElement).contentDocument;
      if (content && content.documentElement)
        this.#extrasOf(clone).frame = this.#cloneDocument(content);
    }
    if (!original.matches(':hover, :focus-within')) return;
    for (const state of PSEUDO_CLASSES)
      if (original.matches(`:${state}`)) clone.setAttribute(attributeFor(state), '');
  }

  /** A clone has what was typed or checked, but not what was selected. */
  #copyField(original: Field, clone: Field): void {
    this.fields.push(original);
    if ('indeterminate' in original && original.indeterminate)
      this.#extrasOf(clone).isIndeterminate = true;
    if (!('options' in original && 'options' in clone)) return;
    clone.selectedIndex = -1;
    for (const { index } of original.selectedOptions) clone.options[index]!.selected = true;
  }

  #copyImage(image: HTMLImageElement, clone: HTMLElement): void {
    const { naturalWidth: width, naturalHeight: height, currentSrc } = image;
    if (width === 0)
      return void (this.#extrasOf(clone).isBroken = image.complete && currentSrc !== '');
    const file = this.#images.get(currentSrc) ?? fileOfImage(image);
    this.#images.set(currentSrc, file);
    this.#extrasOf(clone).picture = { file: this.#use(file), width, height };
  }

  #copyPixels(source: HTMLCanvasElement | HTMLVideoElement, clone: HTMLElement): void {
    const { offsetWidth: width, offsetHeight: height } = source;
    const isEmpty =
      'videoWidth' in source ? source.videoWidth === 0 : source.width * source.height === 0;
    if (width * height === 0 || isEmpty) return;
    const file = this.#use(fileOfPixels(source, width, height));
    this.#extrasOf(clone).picture = { file, width, height };
  }

  /** The viewer runs no animation, so each element gets the styles that its animations give it now. */
  #freezeAnimations(root: Document | ShadowRoot): void {
    for (const animation of root.getAnimations()) {
      const effect = animation.effect as KeyframeEffect | null;
      const clone = effect?.target && !effect.pseudoElement && this.cloneOf(effect.target);
      if (!clone) continue;
      const computed = getComputedStyle(effect.target!);
      const names = new Set(effect.getKeyframes().flatMap((keyframe) => Object.keys(keyframe)));
      const styles = [...names]
        .filter((name) => !OF_KEYFRAME.includes(name))
        .map((name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`))
        .map((name) => `${name}: ${computed.getPropertyValue(name)} !important`);
      this.#extrasOf(clone).style = [this.#extrasOf(clone).style ?? '', ...styles].join(';');
    }
  }

  /** Without `realistic` the app scrolls in QUnit's small box. In the viewer it has the whole window. */
  #scrollAsWholeWindow(): void {
    const [box, root] = ['ember-testing-container', 'ember-testing'].map((id) =>
      document.getElementById(id),
    );
    if (!box?.scrollTop || !root) return;
    const scale = root.getBoundingClientRect().width / root.offsetWidth || 1;
    this.#extrasOf(this.root).scroll = [0, box.scrollTop / scale];
  }
}
