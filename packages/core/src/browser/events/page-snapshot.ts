// The app's page as one HTML document, with its styles and what was typed, and without scripts.
import { testRootIfAny } from '../dom/test-root.ts';
import type { Attachment } from '../../shared/events/attempt-report.ts';

const FIELDS = 'input, textarea, option';
const OF_TEST_PAGE = /#(?:qunit|mocha|ember-testing)/;

/** What a user enters is held in properties, which markup leaves out. */
function copyEntries(page: Element, copy: Element): void {
  const copies = copy.querySelectorAll(FIELDS);
  page.querySelectorAll(FIELDS).forEach((field, at) => {
    const twin = copies[at]!;
    if (field instanceof HTMLOptionElement) twin.toggleAttribute('selected', field.selected);
    if (field instanceof HTMLTextAreaElement) twin.textContent = field.value;
    if (field instanceof HTMLInputElement) {
      twin.toggleAttribute('checked', field.checked);
      const { type, value } = field;
      twin.setAttribute('value', type === 'password' ? '*'.repeat(value.length) : value);
    }
  });
}

/** A whole design system would otherwise be copied into every snapshot. */
function isInUse(rule: CSSRule): boolean {
  if (!(rule instanceof CSSStyleRule)) return true;
  if (OF_TEST_PAGE.test(rule.selectorText)) return false;
  try {
    return document.querySelector(rule.selectorText.replace(/::[\w-]+/g, '')) !== null;
  } catch {
    return true;
  }
}

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // A sheet from another origin cannot be read.
    return [];
  }
}

export function snapshotPage(): Attachment | undefined {
  const page = testRootIfAny();
  if (!(page instanceof Element) || page.childElementCount === 0) return undefined;
  // In a document without a window, the copy loads no images and runs no handlers.
  const copy = document.implementation.createHTMLDocument().importNode(page, true);
  copyEntries(page, copy);
  for (const script of copy.querySelectorAll('script')) script.remove();
  const styles = [...document.styleSheets]
    .flatMap(rulesOf)
    .filter(isInUse)
    .map(({ cssText }) => cssText.replaceAll('</', '<\\/'));
  return {
    data: `<!DOCTYPE html><meta charset="utf-8"><style>${styles.join('\n')}</style>${copy.outerHTML}`,
    mediaType: 'text/html',
    fileName: 'page.html',
  };
}
