// Finds elements by role, name and text, among those that are shown.
import type { Role } from '../../shared/labels/roles.ts';
import { containsText } from '../../shared/text/contains-text.ts';
import { childrenOf, parentOf } from '../dom/flat-tree.ts';
import { hasRole, isAriaHidden, isControl, isField, namesOf, roleOf } from '../dom/roles.ts';
import { plainText, readText } from '../dom/shown-text.ts';
import type { Visibility } from '../dom/visibility.ts';
import { isA } from '../dom/frames.ts';

const withoutMarks = (name: string): string => name.replace(/(?: ?[*:：]){1,3}$/, '');

/** Those with the exact name or, if there are none, those with it in another letter case. */
export function named(
  elements: Element[],
  name: string,
  namesOf: (element: Element) => string[],
  isShown: (element: Element) => boolean,
): Element[] {
  const wanted = plainText(name);
  const spellings = elements.map((element) =>
    namesOf(element).flatMap((one) => [one, withoutMarks(one)]),
  );
  const having = (change: (text: string) => string): Element[] =>
    elements.filter(
      (element, at) => spellings[at]!.map(change).includes(change(wanted)) && isShown(element),
    );
  const exact = having((text) => text);
  return exact.length > 0 ? exact : having((text) => text.toUpperCase());
}

/** An `aria-hidden` twin, such as a carousel's copy of a slide, gives way. Alone, it is still seen. */
export function exposedFirst(elements: Element[]): Element[] {
  const exposed = elements.filter((element) => !isAriaHidden(element));
  return exposed.length > 0 ? exposed : elements.filter(({ localName }) => localName !== 'svg');
}

/** Reading what is shown takes layout, so first the markup rules out most elements. */
function markupTest(text: string): (element: Element) => boolean {
  const letters =
    plainText(text)
      .toUpperCase()
      .match(/[A-Z\d]/g) ?? [];
  const markup = new Map<Node, string>();
  const markupOf = (node: Node): string => {
    if (isA(node, Text)) return node.data;
    if (!isA(node, Element)) return '';
    if (!markup.has(node)) {
      const caption = isA(node, HTMLInputElement)
        ? node.value
        : isA(node, HTMLOptionElement)
          ? node.label
          : undefined;
      markup.set(node, caption ?? Array.from(childrenOf(node), markupOf).join(''));
    }
    return markup.get(node)!;
  };
  // In order, though not side by side: hidden text may stand between them.
  return (element) => {
    const content = markupOf(element).toUpperCase();
    let from = 0;
    return letters.every((letter) => (from = content.indexOf(letter, from) + 1) > 0);
  };
}

export function innermost(elements: Element[]): Element[] {
  const outer = new Set<Element>();
  for (const element of elements)
    for (let at = parentOf(element); at; at = parentOf(at)) outer.add(at);
  return elements.filter((element) => !outer.has(element));
}

export function withRole(candidates: Element[], role: Role, visibility: Visibility): Element[] {
  return exposedFirst(
    candidates.filter((element) => hasRole(element, role) && visibility.visibleElementFor(element)),
  );
}

export function withName(
  candidates: Element[],
  role: Role | undefined,
  name: string,
  visibility: Visibility,
): Element[] {
  const isShown = (element: Element): boolean =>
    visibility.visibleElementFor(element) !== undefined;
  const mayShow = markupTest(name);
  const ofKind = candidates.filter((element) =>
    role ? hasRole(element, role) : isControl(element),
  );
  const found = named(ofKind, name, (element) => namesOf(element, visibility, mayShow), isShown);
  // A combo box and the input in it are one field.
  const isPart = (element: Element): boolean =>
    isField(element) &&
    found.some(
      (outer) => outer !== element && roleOf(outer) === 'combobox' && outer.contains(element),
    );
  if (found.length > 0 || role) return exposedFirst(found.filter((element) => !isPart(element)));
  const textOf = (element: Element): string[] =>
    readText(element, visibility, { longest: 2 * name.length + 10 });
  const saying = named(candidates.filter(mayShow), name, textOf, () => true);
  return exposedFirst(innermost(saying));
}

export function showingPart(
  elements: Element[],
  text: string,
  visibility: Visibility,
  inAnyCase = false,
): Element[] {
  const spell = (words: string): string => (inAnyCase ? words.toUpperCase() : words);
  const part = spell(plainText(text));
  return elements
    .filter(markupTest(text))
    .filter((element) =>
      readText(element, visibility).some((shown) => containsText(spell(shown), part)),
    );
}
