// The text of an element with the words that CSS generates, and with spaces where the layout has gaps.
import { childrenOf } from './flat-tree.ts';
import { isA } from './frames.ts';
import { captionOf, onScreen, plainText } from './shown-text.ts';
import type { Visibility } from './visibility.ts';

/** A narrower gap between two boxes, in pixels, is no space. */
const NARROWEST_SPACE = 2;
const ICON_FONT = /icon|symbol|awesome/i;
const CSS_STRING = /url\("(?:[^"\\]|\\.)*"\)|"((?:[^"\\]|\\.)*)"|\/.*/gs;

interface Piece {
  text: string;
  /** Of its first line and its last. None for generated text, which has no box that a script could ask for. */
  boxes?: [DOMRect, DOMRect];
}

function generatedText(element: Element, pseudo: string, visibility: Visibility): string {
  const style = getComputedStyle(element, pseudo);
  const { content } = style;
  if (!content.includes('"') || ICON_FONT.test(style.fontFamily)) return '';
  const isHidden =
    style.display === 'none' || style.visibility !== 'visible' || style.opacity === '0';
  if (isHidden || parseFloat(style.fontSize) === 0 || visibility.whyHidden(element)) return '';
  const text = [...content.matchAll(CSS_STRING)]
    .map(([, string = '']) => string)
    .join('')
    .replace(/\\([\da-f]{1,6}) ?|\\(.)/gis, (_, code?: string, letter = '') =>
      code ? String.fromCodePoint(parseInt(code, 16)) : (letter as string),
    )
    // An icon font's glyphs.
    .replace(/\p{Co}/gu, '');
  const gapOf = (side: string): string =>
    style.display !== 'inline' ||
    ['margin', 'padding'].some(
      (kind) => parseFloat(style.getPropertyValue(`${kind}-${side}`)) >= NARROWEST_SPACE,
    )
      ? ' '
      : '';
  return text && gapOf('left') + onScreen(text, style.textTransform, '') + gapOf('right');
}

function touch(a: DOMRect, b: DOMRect): boolean {
  const isOneLine = a.top < b.bottom - 1 && b.top < a.bottom - 1;
  const gap = Math.max(b.left - a.right, a.left - b.right);
  return isOneLine && Math.abs(gap) < NARROWEST_SPACE;
}

/** In the letter case of the markup, then in that of the screen. */
export function readLaidOut(
  root: Element,
  visibility: Visibility,
  isLeftOut?: (element: Element) => boolean,
): string[] {
  const range = root.ownerDocument.createRange();
  let [markup, screen] = ['', ''];
  let last: DOMRect | undefined;
  const add = ({ text, boxes }: Piece, transform = 'none'): void => {
    if (text === '') return;
    const spaced = (last && boxes && !touch(last, boxes[0]) ? ' ' : '') + text;
    screen += onScreen(spaced, transform, markup.slice(-1));
    markup += spaced;
    last = boxes?.[1];
  };
  const visit = (node: Node, parent: Element): void => {
    if (isA(node, Text)) {
      if (!/\S/.test(node.data) || !visibility.isTextShown(node))
        return void (last ?? add({ text: node.data.replace(/\S/g, '') }));
      range.selectNodeContents(node);
      const boxes = [...range.getClientRects()];
      add(
        { text: node.data, boxes: [boxes[0]!, boxes.at(-1)!] },
        visibility.styleOf(parent).textTransform,
      );
    } else if (isA(node, Element) && !isLeftOut?.(node) && visibility.takesSpace(node)) {
      const caption = captionOf(node);
      if (caption !== undefined)
        return add({ text: visibility.whyHidden(node) ? '' : ` ${caption} ` });
      const isBlock = !/^(?:inline|contents)/.test(visibility.styleOf(node).display);
      const [before, after] = ['::before', '::after'].map((pseudo) =>
        generatedText(node, pseudo, visibility),
      );
      add({ text: before && isBlock ? ` ${before}` : before! });
      for (const child of childrenOf(node)) visit(child, node);
      add({ text: after && isBlock ? `${after} ` : after! });
    }
  };
  visit(root, root);
  return [plainText(markup), plainText(screen)];
}
