// What a label would find if it looked further: among hidden elements, or outside the test root.
import { Visibility } from '../dom/visibility.ts';
import { FRAMEWORK_UI, testRootIfAny } from '../dom/test-root.ts';
import { searchPage, type LabelRules, type Miss } from './search-page.ts';

/** Treats everything in the markup as shown. */
class AllShown extends Visibility {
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

export function hiddenMatchOf({ segment, scopes }: Miss, rules: LabelRules): Element | undefined {
  const text = segment.text.replace(/^((?:an?|the) )?(?:\d+(?:st|nd|rd|th)|first) /i, '$1');
  const visibility = new AllShown();
  return scopes
    .slice(0, 50)
    .flatMap((scope) => searchPage(text, scope, { visibility, rules }).elements)[0];
}

/** The parts of the page that the app has put outside the test root, such as a toast in the body. */
export function findOutsideRoot(): Element[] {
  const root = testRootIfAny();
  const partsOf = (parent: Element): Element[] =>
    [...parent.children].flatMap((child) => {
      if (child === root || child.matches(`${FRAMEWORK_UI}, script, style, link`)) return [];
      return root && child.contains(root) ? partsOf(child) : [child];
    });
  return root instanceof Element && root !== document.body ? partsOf(document.body) : [];
}

export function outsideMatchOf(label: string, rules: LabelRules): Element | undefined {
  const among = findOutsideRoot();
  return among.length > 0
    ? searchPage(label, document.body, { among, rules }).elements[0]
    : undefined;
}
