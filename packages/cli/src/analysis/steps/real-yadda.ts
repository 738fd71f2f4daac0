// The same Yadda that steps files get in the browser, with types for what we call.
import type { YaddaDictionary, YaddaTerm } from '@ember-yadda/core/-private/analysis';
import api from '@ember-yadda/core/-private/yadda';

export interface RealDictionary extends YaddaDictionary {
  merge(other: RealDictionary): RealDictionary;
  expand(signature: string): YaddaTerm;
}

type MakeLibrary = (this: void, dictionary: RealDictionary) => object;

export const yadda = api as {
  Dictionary: new (prefix?: string) => RealDictionary;
  Library: MakeLibrary;
  localisation: Record<string, { library?: MakeLibrary }>;
  converters: Record<string, () => void>;
};
