// Everything that can satisfy a label.
import {
  ATTRIBUTE_PREFIX,
  labelOfAttribute,
  nameKey,
  type LabelPart,
} from '@ember-yadda/core/-private/analysis';
import { nearest } from '@ember-yadda/core/-private/reader';

import type { Place } from '../place.ts';
import { remember } from '../../storage/remember.ts';
import type { Attribute } from './attributes.ts';
import type { MappedLabels } from './mapped-labels.ts';

export interface LabelSources extends MappedLabels {
  attributes: Attribute[];
  /** Called only for a label that the app itself does not satisfy: addons are slow to read. */
  addonAttributes(): Attribute[];
}

const isNamed = ({ name, isPrefix }: Attribute, { attributes }: LabelPart): boolean =>
  isPrefix
    ? name !== ATTRIBUTE_PREFIX && attributes.some((attribute) => attribute.startsWith(name))
    : attributes.includes(name);

// An attribute without a value is "true" on a classic component.
const hasValue = ({ value }: Attribute, part: LabelPart): boolean =>
  part.value === undefined ||
  value === undefined ||
  value === part.value ||
  (value === '' && part.value === 'true') ||
  part.value.includes('${');

export function satisfying(attributes: Attribute[], part: LabelPart): Place[] {
  return attributes
    .filter((attribute) => isNamed(attribute, part) && hasValue(attribute, part))
    .map(({ place }) => place);
}

export class LabelIndex {
  readonly #sources: LabelSources;
  readonly #found = new Map<string, Place[]>();
  readonly #explained = new Map<string, string>();

  constructor(sources: LabelSources) {
    this.#sources = sources;
  }

  /** Where a label with any name at all might come from. */
  get wildcard(): Place | undefined {
    const { gaps, attributes } = this.#sources;
    return gaps[0] ?? attributes.find(({ name }) => name === ATTRIBUTE_PREFIX)?.place;
  }

  /** The app's labels, each with one of its places. */
  names(): Map<string, Place> {
    const { attributes, mapped } = this.#sources;
    return new Map([
      ...attributes
        .filter(({ isPrefix }) => !isPrefix)
        .map(({ name, place }) => [labelOfAttribute(name), place] as const)
        .reverse(),
      ...mapped.map(({ name, place }) => [name, place] as const),
    ]);
  }

  /** Where the name is mapped, or else where its attribute is set. */
  placesOf(part: LabelPart): Place[] {
    return remember(this.#found, JSON.stringify([part.name, part.value]), () => {
      const keys =
        part.value === undefined
          ? part.attributes.map((name) => nameKey(name.slice(ATTRIBUTE_PREFIX.length)))
          : [];
      const mapped = this.#sources.mapped.filter(({ name }) => keys.includes(nameKey(name)));
      if (mapped.length > 0) return mapped.map(({ place }) => place);
      const own = satisfying(this.#sources.attributes, part);
      return own.length > 0 ? own : satisfying(this.#sources.addonAttributes(), part);
    });
  }

  explainMissing(part: LabelPart): string {
    return remember(this.#explained, JSON.stringify([part.name, part.value]), () => {
      const named = this.#sources.attributes.filter((attribute) => isNamed(attribute, part));
      if (named[0] && part.value !== undefined) {
        const [value] = nearest(
          part.value,
          named.map((attribute) => attribute.value ?? ''),
          1,
        );
        return `No template has ${named[0].name}="${part.value}". The nearest value is "${value}".`;
      }
      const hint = nearest(part.name, this.names().keys(), 1).map(
        (name) => ` The nearest is ${name}.`,
      );
      return `No template has ${part.attributes[0]}, and ${part.name} is not a mapped label.${hint.join('')}`;
    });
  }
}
