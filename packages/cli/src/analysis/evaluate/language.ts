// The part of JavaScript's own library that steps are commonly put together with.
import { call } from './calls.ts';
import { loseTrackOfValues } from './lose-track.ts';
import {
  isKnownList,
  KnownObject,
  Model,
  ModelObject,
  placeOfSite,
  textOf,
  Unknown,
  unknownFrom,
  type Entry,
  type Site,
  type Value,
} from './values.ts';

/** Lets a definition keep its place on its way through `Object.entries` and `fromEntries`. */
const entriesOfPairs = new WeakMap<Value[], Entry>();

function pairOf(entry: Entry): Value[] {
  const pair = [entry.key, entry.value];
  entriesOfPairs.set(pair, entry);
  return pair;
}

const listing = (item: (entry: Entry) => Value): Model =>
  new Model(([object], site) =>
    object instanceof KnownObject && !(object instanceof ModelObject)
      ? ([...object.gaps][0] ?? [...object.entries.values()].map(item))
      : unknownFrom([object], site),
  );

const assign = new Model(([target, ...sources], site) => {
  if (!(target instanceof KnownObject)) return unknownFrom([target], site);
  for (const source of sources) target.spread(source, site);
  return target;
});

const fromEntries = new Model(([pairs], site) => {
  if (!isKnownList(pairs)) return unknownFrom([pairs], site);
  const object = new KnownObject();
  for (const pair of pairs) {
    const [key, value] = isKnownList(pair) ? pair : [pair];
    if (!isKnownList(pair) || typeof key !== 'string') object.gaps.add(unknownFrom([key], site));
    else object.set(entriesOfPairs.get(pair) ?? { key, value, place: placeOfSite(site) });
  }
  return object;
});

const regExp = new Model((args, site) => {
  const [pattern, flags] = args;
  try {
    if (
      (typeof pattern === 'string' || pattern instanceof RegExp) &&
      (flags === undefined || typeof flags === 'string')
    )
      return new RegExp(pattern, flags);
  } catch {
    // Running it would say what is wrong with it.
  }
  return unknownFrom(args, site);
});

const harmless = new Model(() => undefined);

export const GLOBALS = new Map<string, Value>([
  ['undefined', undefined],
  ['RegExp', regExp],
  ['console', new ModelObject({ log: harmless, warn: harmless })],
  [
    'Object',
    new ModelObject({
      assign,
      fromEntries,
      freeze: new Model(([object]) => object),
      keys: listing(({ key }) => key),
      values: listing(({ value }) => value),
      entries: listing(pairOf),
    }),
  ],
]);

function listMember(list: Value[], key: string, site: Site): Value {
  const results = (callback: Value): Value[] =>
    list.map((item, at) => call(callback, [item, at], site));
  switch (key) {
    case 'map':
    case 'forEach':
      return new Model(([callback]) => results(callback));
    case 'filter':
      return new Model(([callback]) => {
        const kept = results(callback);
        const gap = kept.find((result) => result instanceof Unknown);
        return gap ? loseTrackOfValues(list, gap) : list.filter((_item, at) => kept[at]);
      });
    case 'push':
      return new Model((items) => list.push(...items));
    case 'join':
      return new Model(([separator = ',']) =>
        typeof separator === 'string' && list.every((item) => textOf(item) !== undefined)
          ? list.map(textOf).join(separator)
          : unknownFrom(list, site),
      );
    default:
      return /^\d+$/.test(key) ? list[Number(key)] : new Unknown(site);
  }
}

export function memberOf(object: Value, key: string | Unknown, site: Site): Value {
  // Any of its members may be the one that is taken, and then changed.
  if (key instanceof Unknown) return loseTrackOfValues([object], key);
  if (object instanceof ModelObject)
    return Object.hasOwn(object.members, key) ? object.members[key] : new Unknown(site);
  if (object instanceof KnownObject) return object.get(key);
  if (object instanceof RegExp && key === 'source') return object.source;
  return isKnownList(object) ? listMember(object, key, site) : unknownFrom([object], site);
}
