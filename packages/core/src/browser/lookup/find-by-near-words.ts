// What a name or an everyday word finds, where the exact role and name have found nothing.
import type { LabelSegment } from '../../shared/labels/parse-label.ts';
import type { Role } from '../../shared/labels/roles.ts';
import { descendantsOf, lineageOf } from '../dom/flat-tree.ts';
import { hasRole, isControl, isField, namesOf, roleOf } from '../dom/roles.ts';
import { plainText, readText } from '../dom/shown-text.ts';
import type { Visibility } from '../dom/visibility.ts';
import { exposedFirst, innermost, named, showingPart, withName } from './find-by-words.ts';

const CELLS = ['cell', 'gridcell', 'rowheader', 'columnheader'];
const HEADED =
  'section, article, aside, nav, form, fieldset, li, dialog, details, [role=region], [role=group], [role=article], [role=listitem], [role=tabpanel], [role=dialog], [role=alertdialog]';
/** What `a "X" element` prefers to the heading in it. */
const CAPTIONS = 'h1, h2, h3, h4, h5, h6, [role=heading], legend, caption, label';

const SELECTOR =
  /(?:^|[\s>+~\w\])])(?:[.#][A-Za-z_-]|\[[\w-]+[\]=~^$*|])|^[a-z\d]+ ?> ?[a-z]|^(?:[a-z\d]+ )*(?:h[1-6]|ul|ol|li|tr|td|th|tbody|thead|div|img|svg)(?: [a-z\d]+)*$/;

/** Whether a name in quotes may be CSS. Of an `element`, even `"form"` may be. */
export function isQuotedCss({ name = '', role, isDescribed }: LabelSegment): boolean {
  if (isDescribed || !(SELECTOR.test(name) || role?.phrase === 'element')) return false;
  try {
    document.createDocumentFragment().querySelector(name);
    return true;
  } catch {
    return false;
  }
}

const firstLineOf = (element: Element): string =>
  plainText((element as HTMLElement).innerText?.trim().split('\n')[0] ?? '');

/** `City` for `City (optional)`. */
const withoutRemark = (name: string): string =>
  name.replace(/(?<=\S) ?[([（][^([（]*[)\]）][ *:]*$/, '');

function captionsOf(element: Element): Element[] {
  if (!isField(element)) return isControl(element) ? [element] : [];
  const tree = element.getRootNode() as Document;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/).slice(0, 1) ?? [];
  return [
    ...((element as HTMLInputElement).labels ?? []),
    ...ids.flatMap((id) => tree.getElementById(id) ?? []),
  ];
}

/** The other things that a person may call it by. */
function nearNamesOf(element: Element, visibility: Visibility): string[] {
  const textOf = (one: Element): string[] => readText(one, visibility);
  const parts = element.matches(`${HEADED}, tr, [role=row]`) ? descendantsOf(element) : [];
  const ofParts =
    roleOf(element) === 'row'
      ? parts.filter((one) => CELLS.includes(roleOf(one) ?? '')).flatMap(textOf)
      : parts
          .filter((one) => roleOf(one) === 'heading' && !visibility.whyHidden(one))
          .slice(0, 1)
          .flatMap(textOf);
  const names = [
    ...namesOf(element, visibility),
    ...captionsOf(element).map(firstLineOf),
    ...ofParts,
  ];
  return [...names, ...names.map(withoutRemark)];
}

export function outermost(elements: Element[]): Element[] {
  const all = new Set(elements);
  return [...all].filter(
    (element) =>
      !lineageOf(element)
        .slice(1)
        .some((one) => all.has(one)),
  );
}

/** A live region holds several toasts, while one toast may hold a `.toast-message`. */
function messagesAmong(elements: Element[], { except }: Role, visibility: Visibility): Element[] {
  const isOther = (element: Element): boolean =>
    except !== undefined && (element.matches(except) || element.querySelector(except) !== null);
  const saying = elements.filter((one) => !isOther(one) && readText(one, visibility)[0] !== '');
  const holdsSeveral = (element: Element): boolean =>
    outermost(saying.filter((one) => one !== element && element.contains(one))).filter(
      (one, _at, all) => all.some((other) => other !== one && other.className === one.className),
    ).length > 1;
  return outermost(saying.filter((one) => !holdsSeveral(one)));
}

const squeezed = (text: string): string => text.toUpperCase().replace(/[\s_-]/g, '');

class NearSearch {
  readonly #segment: LabelSegment;
  readonly #visibility: Visibility;

  constructor(segment: LabelSegment, visibility: Visibility) {
    this.#segment = segment;
    this.#visibility = visibility;
  }

  readonly #isShown = (element: Element): boolean =>
    this.#visibility.visibleElementFor(element) !== undefined;

  /** @param elements Those of the segment's role. */
  among(elements: Element[]): Element[] {
    const { name, role, isDescribed } = this.#segment;
    const visibility = this.#visibility;
    if (role?.isMessage) {
      const shown =
        role.aria[0] === 'any'
          ? elements
          : messagesAmong(elements.filter(this.#isShown), role, visibility);
      return name === undefined
        ? shown
        : innermost(showingPart(shown, name, visibility, isDescribed));
    }
    if (name === undefined) return outermost(elements.filter(this.#isShown));
    const spell = isDescribed ? squeezed : String;
    const by = (some: Element[], namesOf: (element: Element) => string[]): Element[] =>
      named(
        some,
        spell(name),
        (one) => namesOf(one).map((each) => spell(each.replace(/ ?[*:]$/, ''))),
        this.#isShown,
      );
    const ways = [
      () => by(elements, (one) => namesOf(one, visibility)),
      () => by(elements, (one) => nearNamesOf(one, visibility)),
      () =>
        elements
          .filter(role ? isField : isControl)
          .filter((one) =>
            [one.id, one.getAttribute('name')].some((id) => id && spell(id) === spell(name)),
          )
          .filter(this.#isShown),
    ];
    for (const way of ways) {
      const found = way();
      // A table in a cell, or a section that begins with another, has the same name twice.
      if (found.length > 0) return innermost(found);
    }
    return [];
  }
}

export function withNearWords(
  candidates: Element[],
  segment: LabelSegment,
  visibility: Visibility,
): Element[] {
  const { name, role } = segment;
  // Of all the elements around a text, `a message containing "x"` is the innermost.
  if (name === undefined && role?.aria[0] === 'any')
    return innermost(
      segment.containing.reduce((left, text) => showingPart(left, text, visibility), candidates),
    );
  const search = new NearSearch(segment, visibility);
  const isAny = role?.phrase === 'element';
  const isOfKind = (element: Element): boolean => {
    if (!isAny) return role ? hasRole(element, role) : isControl(element);
    return !element.matches(CAPTIONS) && (element.matches(HEADED) || roleOf(element) !== null);
  };
  const otherwise = role?.otherwise ?? (role?.phrase === 'region' ? 'section' : undefined);
  const ways = [
    () => search.among(candidates.filter(isOfKind)),
    () => (otherwise ? search.among(candidates.filter((one) => one.matches(otherwise))) : []),
    () => (isAny ? withName(candidates, undefined, name!, visibility) : []),
  ];
  for (const way of ways) {
    const found = way();
    if (found.length > 0) return exposedFirst(found);
  }
  return [];
}
