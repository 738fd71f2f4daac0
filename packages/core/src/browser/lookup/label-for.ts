// From an element back to words.
import { ATTRIBUTE_PREFIX, labelOfAttribute } from '../../shared/labels/label-names.ts';
import { phraseFor } from '../../shared/labels/roles.ts';
import { inQuotes } from '../../shared/text/quoted.ts';
import { lineageOf } from '../dom/flat-tree.ts';
import { isField, namesOf, roleOf } from '../dom/roles.ts';
import { readText } from '../dom/shown-text.ts';
import { Visibility } from '../dom/visibility.ts';
import { tagOf } from '../dom/tag-of.ts';
import type { Lookup } from './find-by-label.ts';
import { searchPage } from './search-page.ts';

const LONGEST_NAME = 60;

export function kindOf(element: Element): string | undefined {
  const role = roleOf(element) ?? '';
  const isEntry = isField(element) && !/checkbox|radio|switch|slider/.test(role);
  return isEntry ? 'field' : phraseFor(role);
}

/** `"Save" button`, if it has a role and a name that is not too long. */
export function roleLabelFor(element: Element, visibility: Visibility): string | undefined {
  const kind = kindOf(element);
  const [name] = kind ? namesOf(element, visibility) : [];
  return name && name.length <= LONGEST_NAME ? `${inQuotes(name)} ${kind}` : undefined;
}

export function attributeLabelsFor({ attributes }: Element): string[] {
  return [...attributes]
    .filter(({ name }) => name.startsWith(ATTRIBUTE_PREFIX))
    .flatMap(({ name, value }) => [
      labelOfAttribute(name),
      ...(value ? [`${labelOfAttribute(name)}(${value})`] : []),
    ]);
}

/** An element for a message, in a label's words where it has any. */
export function describeElement(element: Element): string {
  const label = roleLabelFor(element, new Visibility()) ?? attributeLabelsFor(element)[0];
  return label ? `the ${label}` : tagOf(element);
}

/** The texts that may set it apart: that of its first part with any, then all of it. */
export function textsOf(element: Element, visibility: Visibility): string[] {
  const [first = ''] = [...element.children]
    .map((child) => readText(child, visibility, { longest: LONGEST_NAME })[0])
    .filter(Boolean);
  return [first, readText(element, visibility, { longest: LONGEST_NAME })[0]].filter(
    (text) => text && text.length <= LONGEST_NAME,
  );
}

export function waysToName(element: Element, visibility: Visibility): string[] {
  const kinds = [...attributeLabelsFor(element), kindOf(element) ?? []].flat();
  const narrowed = kinds.flatMap((kind) =>
    textsOf(element, visibility).map((text) => `${kind} containing ${inQuotes(text)}`),
  );
  const named = roleLabelFor(element, visibility);
  const isRecord = /^(?:row|listitem|article)$/.test(roleOf(element) ?? '');
  return [...(named && !isRecord ? [named] : []), ...kinds, ...narrowed].map((way) => `the ${way}`);
}

export function ordinalOf(index: number): string {
  const ending =
    (index + 1) % 100 > 10 && (index + 1) % 100 < 14 ? undefined : ['st', 'nd', 'rd'][index % 10];
  return `${index + 1}${ending ?? 'th'}`;
}

/** A label that finds just this one of the elements that `label` finds. Each is tried on the page. */
export function labelApart(
  element: Element,
  label: string,
  { elements: all, root, rules }: Lookup,
): string {
  const visibility = new Visibility();
  const findsIt = (candidate: string): boolean => {
    try {
      const { elements } = searchPage(candidate, root, { visibility, rules });
      return elements.length === 1 && elements[0] === element;
    } catch {
      return false;
    }
  };
  const own = lineageOf(element)
    .slice(1)
    .filter((one) => !all.some((other) => other !== element && one.contains(other)));
  const candidates = [
    ...waysToName(element, visibility),
    ...own
      .flatMap((holder) => waysToName(holder, visibility))
      .map((holder) => `${label} in ${holder}`),
  ];
  return (
    candidates.slice(0, 30).find(findsIt) ??
    label.replace(
      /^(?:(?:an?|the) )?/i,
      () => `the ${ordinalOf(all.indexOf(element as HTMLElement))} `,
    )
  );
}
