// What core's exports do to the hashes that they are given.
import { setupDictionary } from '@ember-yadda/core/-private/analysis';
import { call } from '../evaluate/calls.ts';
import {
  Closure,
  isKnownList,
  KnownObject,
  Model,
  ModelObject,
  Unknown,
  unknownFrom,
  type Site,
  type Value,
} from '../evaluate/values.ts';
import type { StandIns } from './stand-ins.ts';
import { ChainedDictionary, ChainedLibrary } from './yadda-model.ts';

/** If the value is a Yadda library, or an array of them. */
export function librariesIn(value: Value): ChainedLibrary[] | undefined {
  const items = isKnownList(value) ? value : [value];
  return items.length > 0 && items.every((item) => item instanceof ChainedLibrary)
    ? items
    : undefined;
}

function joinHashes(parts: Value[], site: Site): KnownObject {
  const hash = new KnownObject();
  for (const part of parts)
    hash.spread(part && !(part instanceof ModelObject) ? part : new Unknown(site), site);
  return hash;
}

const composeSteps = new Model((parts, site) => {
  const [factory, ...hashes] = parts;
  if (!(factory instanceof Closure || factory instanceof Model)) return joinHashes(parts, site);
  return new Model((args) => {
    const made = call(factory, args, site);
    const library = librariesIn(made)?.[0];
    if (!library) return unknownFrom([made].flat(), site);
    library.hash = joinHashes([library.hash ?? new KnownObject(), ...hashes], site);
    return made;
  });
});

export function coreModel(standIns: StandIns): ModelObject {
  const defineSteps = new Model(([hash, options], site) => {
    if (!(hash instanceof KnownObject) || options === undefined) return hash;
    const settings = new KnownObject().spread(options, site);
    const terms = new KnownObject().spread(settings.get('terms'), site);
    const name = settings.get('package');
    for (const gap of [name, ...settings.gaps, ...terms.gaps])
      if (gap instanceof Unknown) hash.gaps.add(gap);
    const origin = {
      package: typeof name === 'string' ? name : undefined,
      terms: standIns.dictionaryOf(terms),
    };
    standIns.recordOrigin(hash, origin, site.scope.script.source.file);
    return hash;
  });

  const addTerms = new Model(([dictionary, own], site) => {
    if (!(dictionary instanceof ChainedDictionary)) return unknownFrom([dictionary], site);
    const terms = new KnownObject().spread(own, site);
    for (const gap of terms.gaps) dictionary.gaps.add(gap);
    return dictionary.attempt(site, () =>
      setupDictionary(dictionary.real, standIns.dictionaryOf(terms)),
    );
  });

  return new ModelObject({ defineSteps, composeSteps, setupDictionary: addTerms });
}
