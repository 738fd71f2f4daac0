// What a label would find if it looked further: among hidden elements, or outside the test root.
import { Visibility } from '../dom/visibility.ts';
import { findOutsideRoot } from '../dom/beyond-root.ts';
import type { LabelRules } from './label-rules.ts';
import { searchPage, type Miss } from './search-page.ts';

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

export function outsideMatchOf(label: string, rules: LabelRules): Element | undefined {
  const among = findOutsideRoot();
  return among.length > 0
    ? searchPage(label, document.body, { among, rules }).elements[0]
    : undefined;
}
