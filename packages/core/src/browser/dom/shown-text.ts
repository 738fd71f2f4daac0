// The text of an element as a person reads it.
import { collapse } from '../../shared/text/wording.ts';
import { childrenOf, parentOf } from './flat-tree.ts';
import { Visibility } from './visibility.ts';
import { isA } from './frames.ts';

/** Marks that steer line breaks, direction and emoji style, and that nobody sees or types. */
const UNSEEN =
  /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\ufe0e|\ufe0f/g;

/** A text as it is compared: collapsed, composed, and without the marks that nobody sees. */
export function plainText(text: string): string {
  return collapse(text.replace(UNSEEN, '').normalize());
}

export function onScreen(text: string, transform: string, before: string): string {
  if (transform === 'uppercase') return text.toUpperCase();
  if (transform === 'lowercase') return text.toLowerCase();
  if (transform !== 'capitalize') return text;
  const joined = (before || ' ') + text;
  return joined
    .replace(/(?<=[^\p{L}\p{N}\p{M}'’_])\p{L}/gu, (letter) => letter.toUpperCase())
    .slice(1);
}

/** What a control shows of its own. What has been typed into a field is not a text of the page. */
export function captionOf(element: Element): string | undefined {
  if (isA(element, HTMLSelectElement)) {
    const isList = element.multiple || element.size > 1;
    const options = isList
      ? [...element.options].filter((one) => !one.hidden)
      : element.selectedOptions;
    return [...options].map(({ label }) => label).join(' ');
  }
  if (isA(element, HTMLInputElement))
    return /^(?:button|submit|reset)$/.test(element.type) ? element.value : '';
  return /^(?:textarea|canvas|video|audio|iframe)$/.test(element.localName) ? '' : undefined;
}

interface Reading {
  /** Tells which parts to skip. */
  isLeftOut?: (element: Element) => boolean;
  /** Reading may stop once the text is longer than this. */
  longest?: number;
  /** In place of `plainText`. */
  tidy?: (text: string) => string;
}

/** In the letter case of the markup, then in that of the screen. */
export function readText(
  root: Element,
  visibility = new Visibility(),
  { isLeftOut, longest, tidy = plainText }: Reading = {},
): [markup: string, screen: string] {
  let [markup, screen] = ['', ''];
  let isOver = false;
  const add = (text: string, holder?: Element | null): void => {
    screen += holder
      ? onScreen(text, visibility.styleOf(holder).textTransform, markup.slice(-1))
      : text;
    markup += text;
  };
  const visit = (node: Node): void => {
    isOver ||=
      longest !== undefined && markup.length > longest && plainText(markup).length > longest;
    if (isOver) return;
    if (isA(node, Text)) {
      if (!/\S/.test(node.data)) add(node.data);
      else if (visibility.isTextShown(node)) add(node.data, parentOf(node));
    } else if (isA(node, Element) && !isLeftOut?.(node)) {
      if (!visibility.takesSpace(node)) return;
      const { display } = visibility.styleOf(node);
      const caption = captionOf(node);
      const flows =
        /^(?:inline|contents|ruby)/.test(display) &&
        !/^(?:br|button|img|svg)$/.test(node.localName);
      const gap = flows && caption === undefined ? '' : ' ';
      add(gap);
      if (caption === undefined) for (const child of childrenOf(node)) visit(child);
      else if (caption !== '' && !visibility.whyHidden(node)) add(caption, node);
      add(gap);
    }
  };
  visit(root);
  return [tidy(markup), tidy(screen)];
}

export function hasValue(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return isA(element, HTMLInputElement) || isA(element, HTMLTextAreaElement);
}

/**
 * The text that is shown in an element, with whitespace collapsed: in the letter case of the markup,
 * then in that of the screen.
 */
export function shownText(element: Element): [markup: string, screen: string] {
  return readText(element, new Visibility(), { tidy: collapse });
}

/** With the marks that nobody sees, and then without. A select shows what is selected. */
export function shownTextsOf(isHidden: (one: Element) => unknown, element: Element): string[] {
  const shown =
    isA(element, HTMLSelectElement) && !isHidden(element)
      ? [collapse([...element.selectedOptions].map(({ label }) => label).join(' '))]
      : shownText(element);
  return [...shown, ...shown.map(plainText)];
}
