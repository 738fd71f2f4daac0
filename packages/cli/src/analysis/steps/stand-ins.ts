// Turns what the source tells of a hash or a dictionary into a real one that the matcher takes.
import {
  forgetOriginsOfKeys,
  recordOrigin,
  type Definition,
  type Dictionary,
  type Origin,
  type StepFunction,
  type StepHash,
} from '@ember-yadda/core/-private/analysis';
import { parametersOf } from '../evaluate/functions.ts';
import {
  Closure,
  isKnownList,
  KnownObject,
  Model,
  Unknown,
  type Entry,
  type Value,
} from '../evaluate/values.ts';
import { remember } from '../../storage/remember.ts';

/** Matches whatever the real pattern might, and can be recognised in a compiled definition. */
const UNKNOWN_PATTERN = '([^]*|unknown pattern)';

export function hasUnknownTerm({ forms: [{ regex }] }: Definition): boolean {
  return regex.source.includes(UNKNOWN_PATTERN);
}

/** A function that is ours or Yadda's, and so needs no stand-in. */
export class RealFunction extends Model {
  readonly real: StepFunction;

  constructor(real: StepFunction) {
    super((_args, site) => new Unknown(site));
    this.real = real;
  }
}

/** How many arguments a function can take, which decides whether it receives a block. */
function capacityOf(value: Value): number {
  const parameters = value instanceof Closure && parametersOf(value);
  return !parameters || parameters.some(({ type }) => /^(?:Rest|Assignment)/.test(type))
    ? Infinity
    : parameters.length;
}

export class StandIns {
  /** Terms whose pattern could not be worked out. */
  readonly unknownTerms = new Set<Unknown>();
  readonly #functions = new Map<Value, StepFunction>();
  readonly #origins: { hash: StepHash; origin: Origin; file: string }[] = [];

  /** One function for each value, since a function's identity carries its origin. */
  #valueOf(value: Value): unknown {
    if (value instanceof RealFunction) return value.real;
    if (value instanceof KnownObject) return {};
    if (Array.isArray(value)) return value.map((item) => this.#valueOf(item));
    if (!(value instanceof Closure || value instanceof Model || value instanceof Unknown))
      return value;
    return remember(this.#functions, value, () =>
      Object.defineProperty(() => undefined, 'length', { value: capacityOf(value) }),
    );
  }

  hashOf(entries: Iterable<Entry>): StepHash {
    return Object.fromEntries(
      [...entries].map(({ key, value }) => [key, this.#valueOf(value)]),
    ) as StepHash;
  }

  termOf({ key, value, place }: Entry): unknown {
    const pattern = isKnownList(value) ? value[0] : value;
    if (!(pattern instanceof Unknown || Array.isArray(pattern))) return this.#valueOf(value);
    this.unknownTerms.add(
      new Unknown(place, `The pattern of $${key} cannot be determined without running the code.`),
    );
    return UNKNOWN_PATTERN;
  }

  dictionaryOf(terms: KnownObject): Dictionary {
    return Object.fromEntries(
      [...terms.entries.values()].map((entry) => [entry.key, this.termOf(entry)]),
    ) as Dictionary;
  }

  /** What a call of `defineSteps` in this file does with its options. */
  recordOrigin({ entries }: KnownObject, origin: Origin, file: string): void {
    const hash = this.hashOf(entries.values());
    recordOrigin(hash, origin);
    this.#origins.push({ hash, origin, file });
  }

  /** Core keeps the origins of keys for the whole process. This leaves it those from these files alone. */
  keepOriginsFrom(files: Set<string>): void {
    forgetOriginsOfKeys();
    for (const { hash, origin, file } of this.#origins)
      if (files.has(file)) recordOrigin(hash, origin);
  }
}
