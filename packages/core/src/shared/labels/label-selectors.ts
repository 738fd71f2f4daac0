// Turns a label into CSS selectors.
import { inQuotes } from '../text/quoted.ts';
import { mappedSelector } from './label-map.ts';
import { ATTRIBUTE_PREFIX, isPlural, nameKey } from './label-names.ts';
import { type LabelSegment, parseLabel } from './parse-label.ts';

/** One way to read a name. */
export interface Reading {
  attributeSelector: string;
  /** Its key in the label map. A name with a value has none: it always means an attribute. */
  mapKey: string | undefined;
  /** Whether it is a plural as written, whose singular is among the later readings. */
  isPlural: boolean;
}

export interface CompiledSegment extends LabelSegment {
  /** For each part, its readings in the order to try them. */
  readings: Reading[][];
  fallbacks: CompiledSegment[];
}

// The map is consulted on each use, so changing it leaves this cache valid.
const compiled = new Map<string, CompiledSegment[]>();

export function compileLabel(label: string): CompiledSegment[] {
  let segments = compiled.get(label);
  if (!segments) {
    segments = parseLabel(label).map(compileSegment);
    compiled.set(label, segments);
  }
  return segments;
}

function compileSegment(segment: LabelSegment): CompiledSegment {
  return {
    ...segment,
    fallbacks: segment.fallbacks.map(compileSegment),
    readings: segment.parts.map(({ attributes, value }) =>
      attributes.map((attribute, at) => ({
        ...readingOf(attribute, value),
        isPlural: at < attributes.length - 1 && isPlural(attribute),
      })),
    ),
  };
}

function readingOf(attribute: string, value: string | undefined): Omit<Reading, 'isPlural'> {
  const name = attribute.replaceAll('.', '\\.');
  if (value === undefined) {
    const mapKey = nameKey(attribute.slice(ATTRIBUTE_PREFIX.length));
    return { attributeSelector: `[${name}]`, mapKey };
  }
  const escaped = value
    .replace(/["\\]/g, '\\$&')
    .replace(/[\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
  return { attributeSelector: `[${name}="${escaped}"]`, mapKey: undefined };
}

let takesSingulars = false;

/** For the option `plurals`. */
export function useSingularLabels(): void {
  takesSingulars = true;
}

export function readingsInForce(readings: Reading[]): Reading[] {
  return takesSingulars
    ? readings.filter(({ isPlural, mapKey }) => !isPlural || (mapKey && mappedSelector(mapKey)))
    : readings;
}

export function selectorOf({ attributeSelector, mapKey }: Reading): string {
  return (mapKey && mappedSelector(mapKey)) || attributeSelector;
}

/** Like `:eq()`, these are not CSS. */
export function pseudoSelector({ role, name }: LabelSegment): string {
  const ofRole = role ? `:role(${role.phrase.replaceAll(' ', '-')})` : '';
  return ofRole + (name === undefined ? '' : `:name(${inQuotes(name)})`);
}

/** The selector to show for a segment before the page has had its say: mapped, or as written. */
export function presumedSelectors(segment: CompiledSegment): string[] {
  const { readings, css } = segment;
  if (readings.length === 0) return [css ?? pseudoSelector(segment)];
  return readings.map(readingsInForce).flatMap((options) => {
    const mapped = options.filter(({ mapKey }) => mapKey && mappedSelector(mapKey));
    return [...mapped, ...options].slice(0, 1).map(selectorOf);
  });
}

/** One selector for a whole label, from the selectors chosen for each part of each segment. */
export function joinSelectors(segments: LabelSegment[], chosen: string[][]): string {
  return segments
    .map(({ index, containing }, at) => {
      const selectors = chosen[at] ?? [];
      const filters = containing.map((text) => `:containing(${inQuotes(text)})`);
      if (index !== undefined) filters.push(index < 0 ? ':last' : `:eq(${index})`);
      const isAlone = segments.length === 1 && selectors.length === 1 && filters.length === 0;
      return [...(isAlone ? selectors : selectors.map(enclose)), ...filters].join('');
    })
    .join(' ');
}

/** Keeps a mapped selector's commas, combinators and tag name from mixing with its neighbours. */
function enclose(selector: string, position: number): string {
  const hasSeveralParts = /[\s,>+~]/.test(selector.replace(/"(?:[^"\\]|\\.)*"/g, ''));
  const hasMisplacedTag = position > 0 && !/^[.#[:]/.test(selector);
  return hasSeveralParts || hasMisplacedTag ? `:is(${selector})` : selector;
}
