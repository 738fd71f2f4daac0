// Yadda's dictionaries and libraries. The calls that a steps file makes are made on real ones, with
// stand-ins for the functions.
import { messageOf, notingKeys, type YaddaLibrary } from '@ember-yadda/core/-private/analysis';
import { loseTrackOfValues } from '../evaluate/lose-track.ts';
import {
  isKnownList,
  Model,
  ModelObject,
  placeOfSite,
  Unknown,
  unknownFrom,
  type Entry,
  type KnownObject,
  type Site,
  type Value,
} from '../evaluate/values.ts';
import type { Finding } from '../finding.ts';
import { documentationAt } from '../scripts/doc-comment.ts';
import { yadda, type RealDictionary } from './real-yadda.ts';
import { RealFunction, type StandIns } from './stand-ins.ts';

/** A call is best named by its first argument, since a chain's calls all start at one place. */
function siteOfArgument({ node, scope }: Site): Site {
  return { node: ('arguments' in node && node.arguments[0]) || node, scope };
}

class Chain extends ModelObject {
  /** What Yadda has refused, as it would in a run. */
  readonly problems: Finding[] = [];

  attempt(site: Site, work: () => void): this {
    try {
      work();
    } catch (error) {
      const place = placeOfSite(siteOfArgument(site));
      this.problems.push({
        rule: 'broken-definition',
        place,
        message: `Yadda rejects this definition. ${messageOf(error)}`,
      });
    }
    return this;
  }
}

export class ChainedDictionary extends Chain {
  readonly real: RealDictionary;

  constructor(real: RealDictionary, standIns: StandIns) {
    super({});
    this.real = real;
    this.members['define'] = new Model(([key, value], site) => {
      const place = placeOfSite(siteOfArgument(site));
      if (typeof key === 'string')
        return this.attempt(site, () =>
          real.define(key, standIns.termOf({ key, value, place }) as RegExp),
        );
      this.gaps.add(
        new Unknown(place, 'The name of this term cannot be determined without running the code.'),
      );
      return this;
    });
    this.members['merge'] = new Model(([other], site) => {
      if (!(other instanceof ChainedDictionary)) return unknownFrom([other], site);
      let merged: ChainedDictionary | undefined;
      this.attempt(site, () => (merged = new ChainedDictionary(real.merge(other.real), standIns)));
      for (const gap of [...this.gaps, ...other.gaps]) merged?.gaps.add(gap);
      return merged ?? this;
    });
  }
}

function documentationOfCall({ node, scope: { script } }: Site): Entry['documentation'] {
  const link =
    node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && node.callee;
  // Above the dot in a chain, or else above the statement.
  const offset =
    link && link.object.type === 'CallExpression' ? link.property.start - 1 : node.start;
  return () => documentationAt(script, offset);
}

export class ChainedLibrary extends Chain {
  readonly real: YaddaLibrary;
  readonly dictionary: ChainedDictionary;
  readonly definitions = new Map<string, Entry>();
  /** What `composeSteps` has added. */
  hash: KnownObject | undefined;

  constructor(real: YaddaLibrary, dictionary: ChainedDictionary) {
    super({});
    this.real = real;
    this.dictionary = dictionary;
    // `define`, and the keywords of its language.
    for (const method of Object.keys(real).filter((name) => !name.includes('macro')))
      this.members[method] = new Model((args, site) => this.#define(method, args, site));
  }

  #define(method: string, [signatures, value]: Value[], site: Site): this {
    const place = placeOfSite(siteOfArgument(site));
    const define = (this.real as unknown as Record<string, (signature: string | RegExp) => void>)[
      method
    ]!;
    for (const signature of isKnownList(signatures) ? signatures : [signatures]) {
      if (typeof signature !== 'string' && !(signature instanceof RegExp)) {
        this.gaps.add(
          new Unknown(place, 'This pattern cannot be determined without running the code.'),
        );
        continue;
      }
      this.attempt(site, () => {
        const [, [key = '']] = notingKeys(() => define.call(this.real, signature));
        const step = typeof value === 'string' ? undefined : value;
        this.definitions.set(key, {
          key,
          value: step,
          place,
          documentation: documentationOfCall(site),
        });
      });
    }
    return this;
  }
}

/** The exports of `yadda`, and those of `ember-cli-yadda/test-support`. */
export function yaddaModel(standIns: StandIns, defaultLocalisation: string): ModelObject {
  const newDictionary = (prefix?: string): ChainedDictionary =>
    new ChainedDictionary(new yadda.Dictionary(prefix), standIns);
  const library = (make: (dictionary: RealDictionary) => object): Model =>
    new Model(([dictionary = newDictionary()], site) =>
      dictionary instanceof ChainedDictionary
        ? new ChainedLibrary(make(dictionary.real) as YaddaLibrary, dictionary)
        : loseTrackOfValues([dictionary], unknownFrom([dictionary], site)),
    );

  const languages: Record<string, Value> = {};
  for (const [name, language] of Object.entries(yadda.localisation))
    if (language.library) languages[name] = new ModelObject({ library: library(language.library) });
  const converters = Object.entries(yadda.converters).map(
    ([name, converter]) => [name, new RealFunction(converter)] as const,
  );
  // A runner for nested steps leaves the libraries as they are.
  const runner = new Model((_args, site) => new Unknown(site));

  const api = new ModelObject({
    Dictionary: new Model(([prefix], site) =>
      prefix === undefined || typeof prefix === 'string'
        ? newDictionary(prefix)
        : unknownFrom([prefix], site),
    ),
    Library: library(yadda.Library),
    localisation: new ModelObject({ ...languages, default: languages[defaultLocalisation] }),
    converters: new ModelObject(Object.fromEntries(converters)),
    createInstance: runner,
    Yadda: runner,
  });
  return new ModelObject({ ...api.members, default: api, yadda: api });
}
