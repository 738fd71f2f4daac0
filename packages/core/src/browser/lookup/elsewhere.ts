// What a label would find if it looked further: among hidden elements, or outside the test root.
import { Sight } from '../page/sight.ts';
import { FRAMEWORK_UI, testRootIfAny } from '../page/test-root.ts';
import { searchPage, type Miss } from './search-page.ts';

/** Takes all that the markup has for shown. */
class XRay extends Sight {
  override whyHidden(): undefined {
    return undefined;
  }

  override isTextShown(text: Text): boolean {
    return !text.parentElement?.matches('script, style');
  }

  override takesSpace(): boolean {
    return true;
  }
}

export function hiddenMatchOf({ segment, scopes }: Miss): Element | undefined {
  const text = segment.text.replace(/^((?:an?|the) )?(?:\d+(?:st|nd|rd|th)|first) /i, '$1');
  const sight = new XRay();
  return scopes.slice(0, 50).flatMap((scope) => searchPage(text, scope, { sight }).elements)[0];
}

/** The parts of the body that are neither the test root nor the test framework's. */
export function partsOutside(): Element[] {
  const root = testRootIfAny();
  const partsOf = (parent: Element): Element[] =>
    [...parent.children].flatMap((child) => {
      if (child === root || child.matches(`${FRAMEWORK_UI}, script, style, link`)) return [];
      return root && child.contains(root) ? partsOf(child) : [child];
    });
  return root instanceof Element && root !== document.body ? partsOf(document.body) : [];
}

export function outsideMatchOf(label: string): Element | undefined {
  const among = partsOutside();
  return among.length > 0 ? searchPage(label, document.body, { among }).elements[0] : undefined;
}
