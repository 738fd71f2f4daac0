// The label that a person would write for an element. Each candidate is tried on the page.
import { inQuotes, isQuotable } from '../../shared/text/quoted.ts';
import { isWithin, lineageOf } from '../dom/flat-tree.ts';
import { isControl, isField, namesOf, roleOf } from '../dom/roles.ts';
import { readText } from '../dom/shown-text.ts';
import { Visibility } from '../dom/visibility.ts';
import {
  attributeLabelsFor,
  kindOf,
  ordinalOf,
  roleLabelFor,
  textsOf,
  waysToName,
} from './label-for.ts';
import type { LabelRules } from './label-rules.ts';
import { searchPage } from './search-page.ts';

const LONGEST_TEXT = 120;
/** Each takes a search of the page, while a person's click waits. */
const MOST_HOLDERS = 12;

/** A row, a list item, an article or a section is called by its first part. */
function labelsOfHolder(holder: Element, visibility: Visibility): string[] {
  const isRecord = /^(?:row|listitem|article)$/.test(roleOf(holder) ?? '');
  const kind = holder.localName === 'section' ? 'section' : isRecord && kindOf(holder);
  const [title] = kind ? textsOf(holder, visibility) : [];
  const ways = waysToName(holder, visibility);
  const isAttribute = (label: string): boolean => /^the \p{Lu}/u.test(label);
  return [
    ...(title ? [`the ${inQuotes(title)} ${kind}`] : []),
    // `the row` would stop fitting as soon as the table had a second one.
    ...ways.filter((way) => !isAttribute(way) && (!isRecord || way.includes('"'))),
    ...ways.filter(isAttribute),
  ];
}

function cssPathTo(element: Element, root: ParentNode): string {
  const path: string[] = [];
  for (let at: Element | null = element; at && at !== root; at = at.parentElement) {
    const { localName, id, parentElement } = at;
    // Ember numbers its own ids anew in each run.
    if (/^[a-z][a-z_-]*$/i.test(id)) return [`#${id}`, ...path].join(' > ');
    const twins = [...(parentElement?.children ?? [])].filter((one) => one.localName === localName);
    const place = twins.length > 1 ? `:nth-of-type(${twins.indexOf(at) + 1})` : '';
    path.unshift(CSS.escape(localName) + place);
  }
  return path.join(' > ');
}

/** For one look at the page: it keeps what it has found. */
export class Labeller {
  readonly #root: ParentNode;
  readonly #rules: LabelRules;
  readonly #found = new Map<string, Element[]>();
  readonly visibility = new Visibility();

  constructor(root: ParentNode, rules: LabelRules) {
    [this.#root, this.#rules] = [root, rules];
  }

  /** @param tellsRole Whether to write `the "Save" button` where `"Save"` would do. */
  labelFor(element: Element, tellsRole = false): string {
    const { visibility } = this;
    const kind = kindOf(element);
    const [name = ''] = isControl(element)
      ? namesOf(element, visibility)
      : readText(element, visibility, { longest: LONGEST_TEXT });
    const withRole = roleLabelFor(element, visibility);
    const isBare = name !== '' && name.length <= LONGEST_TEXT && !(tellsRole && withRole);
    const named = [...(isBare ? [inQuotes(name)] : []), ...(withRole ? [`the ${withRole}`] : [])];
    // A field's name is found without the mark of a required field, or a colon.
    const tidy = isField(element) ? named.map((one) => one.replace(/(?<=\S) ?[*:]+"/, '"')) : [];
    const inWords = [...new Set([...tidy, ...named])];
    const byAttribute = attributeLabelsFor(element).map((label) => `the ${label}`);
    const byKind = kind ? [`the ${kind}`] : [];
    const byPath = `\`${cssPathTo(element, this.#root)}\``;
    for (const labels of [inWords, byAttribute, byKind]) {
      const label = this.#alone(element, labels) ?? this.#inHolder(element, labels);
      if (label) return label;
    }
    return this.#byOrdinal(element, [...named.reverse(), ...byAttribute, byPath]) ?? byPath;
  }

  #find(label: string): Element[] {
    if (!isQuotable(label)) return [];
    if (!this.#found.has(label)) {
      const settings = { visibility: this.visibility, rules: this.#rules };
      try {
        this.#found.set(label, searchPage(label, this.#root, settings).elements);
      } catch {
        // An attribute's name or value may be no label.
        this.#found.set(label, []);
      }
    }
    return this.#found.get(label)!;
  }

  /** A text finds the innermost element that has it, which stands for the plain ones around it. */
  #indexIn(label: string, element: Element): number {
    const isText = label.startsWith('"') && !isControl(element);
    return this.#find(label).findIndex(
      (one) => one === element || (isText && !isControl(one) && isWithin(one, element)),
    );
  }

  #alone(element: Element, labels: string[]): string | undefined {
    return labels.find(
      (label) => this.#find(label).length === 1 && this.#indexIn(label, element) === 0,
    );
  }

  #inHolder(element: Element, labels: string[]): string | undefined {
    for (const label of labels.filter((one) => this.#indexIn(one, element) >= 0)) {
      const others = this.#find(label).filter((one) => !isWithin(one, element));
      const holders = lineageOf(element)
        .slice(1)
        .filter((holder) => !others.some((other) => isWithin(other, holder)))
        // A cell goes by the text of what it holds, which tells nothing more.
        .filter((holder) => !/cell$/.test(roleOf(holder) ?? ''))
        .flatMap((holder) => labelsOfHolder(holder, this.visibility));
      const candidates = holders.slice(0, MOST_HOLDERS).map((holder) => `${label} in ${holder}`);
      const found = this.#alone(element, candidates);
      if (found) return found;
    }
    return undefined;
  }

  #byOrdinal(element: Element, labels: string[]): string | undefined {
    const label = labels.find((one) => this.#indexIn(one, element) >= 0);
    if (!label || this.#find(label).length === 1) return label;
    return `the ${ordinalOf(this.#indexIn(label, element))} ${label.replace(/^the /, '')}`;
  }
}
