// What core's exports do to the hashes that they are given.
import { KnownObject, Model, ModelObject, Unknown, unknownFrom } from '../evaluate/values.ts';
import type { StandIns } from './stand-ins.ts';

export function coreModel(standIns: StandIns): ModelObject {
  const defineSteps = new Model(([hash, options], site) => {
    if (!(hash instanceof KnownObject) || options === undefined) return hash;
    const settings = new KnownObject().spread(options, site);
    const terms = new KnownObject().spread(settings.get('terms'), site);
    const name = settings.get('package');
    for (const gap of [name, ...settings.gaps, ...terms.gaps])
      if (gap instanceof Unknown) hash.gaps.add(gap);
    standIns.recordOrigin(hash, {
      package: typeof name === 'string' ? name : undefined,
      terms: standIns.dictionaryOf(terms),
    });
    return hash;
  });

  const composeSteps = new Model((parts, site) => {
    const hash = new KnownObject();
    for (const part of parts) hash.spread(part ?? unknownFrom([], site), site);
    return hash;
  });

  return new ModelObject({ defineSteps, composeSteps });
}
