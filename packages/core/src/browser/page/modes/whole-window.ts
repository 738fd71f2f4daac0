// Lays the app out as it is outside of tests, where QUnit would scale it down into a corner.
import { once } from '../../../shared/wording/once.ts';
import { FRAMEWORK_UI } from '../../dom/test-root.ts';
import type { Page } from '../page.ts';

// The root keeps what the app's own styles give it.
export const WHOLE_WINDOW = `
  ${FRAMEWORK_UI} { display: none !important }
  #qunit-fixture, #ember-testing-container {
    all: unset !important;
    display: block !important;
    height: 100% !important;
  }
  #ember-testing {
    position: static !important;
    width: auto !important;
    height: 100% !important;
    transform: none !important;
    zoom: 1 !important;
  }`;

const LIST = 'adoptedStyleSheets';

// A content security policy may forbid style elements. It does not apply to a constructed sheet.
const styleSheet = once(() => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(WHOLE_WINDOW);
  return sheet;
});

/** @returns A function that adds the styles again, should the app have spliced them out. */
export function giveAppWholeWindow({ patches, signal }: Page): () => void {
  const sheet = styleSheet();
  sheet.disabled = false;
  const othersIn = (sheets: Iterable<CSSStyleSheet>): CSSStyleSheet[] =>
    [...sheets].filter((one) => one !== sheet);
  const adopt = (sheets: CSSStyleSheet[]): boolean =>
    Reflect.set(Document.prototype, LIST, sheets, document);
  patches.replace(document, LIST, {
    get: () => Reflect.get(Document.prototype, LIST, document),
    set: (sheets: Iterable<CSSStyleSheet>) => adopt([...othersIn(sheets), sheet]),
  });
  signal.addEventListener('abort', () => {
    if (scrollX !== 0 || scrollY !== 0) scrollTo({ left: 0, top: 0, behavior: 'instant' });
    adopt(othersIn(document[LIST]));
    // The app may have kept a copy of the list, to assign later.
    sheet.disabled = true;
  });
  const restore = (): void => {
    if (!signal.aborted && !document[LIST].includes(sheet)) adopt([...document[LIST], sheet]);
  };
  restore();
  return restore;
}
