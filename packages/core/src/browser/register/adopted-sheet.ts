// A content security policy may forbid style elements. It does not apply to a constructed sheet.

const LIST = 'adoptedStyleSheets';

/** Styles for the whole document, which stay when the app assigns its own `adoptedStyleSheets`. */
export class AdoptedSheet {
  readonly #sheet = new CSSStyleSheet();

  constructor(css: string) {
    this.#sheet.replaceSync(css);
    Object.defineProperty(document, LIST, {
      configurable: true,
      get: () => Reflect.get(Document.prototype, LIST, document),
      set: (sheets: Iterable<CSSStyleSheet>) =>
        Reflect.set(Document.prototype, LIST, [...this.#without(sheets), this.#sheet], document),
    });
    this.restore();
  }

  /** The app can also take the sheet out of the list in place, which no setter sees. */
  restore(): void {
    if (!document[LIST].includes(this.#sheet)) document[LIST] = [...document[LIST]];
  }

  remove(): void {
    Reflect.deleteProperty(document, LIST);
    document[LIST] = this.#without(document[LIST]);
    // The app may have kept a copy of the list, to assign later.
    this.#sheet.disabled = true;
  }

  #without(sheets: Iterable<CSSStyleSheet>): CSSStyleSheet[] {
    return [...sheets].filter((sheet) => sheet !== this.#sheet);
  }
}
