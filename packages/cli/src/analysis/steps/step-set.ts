// The steps that one steps file offers.
import {
  blockOf,
  chainedLibrary,
  composeSteps,
  dictionaryFor,
  hashLibrary,
  Matcher,
  type Dictionary,
  type Keywords,
  type Library,
  type StepHash,
} from '@ember-yadda/core/-private/analysis';
import type { Options } from '@ember-yadda/core/-private/reader';
import type { Entry, KnownObject, Unknown } from '../evaluate/values.ts';
import type { Finding } from '../finding.ts';
import { remember } from '../../storage/remember.ts';
import { hasUnknownTerm, type StandIns } from './stand-ins.ts';
import type { ChainedLibrary } from './yadda-model.ts';

export interface StepSet {
  /** The steps file. */
  file: string;
  /** A fresh one for each scenario where there are several libraries: the step before breaks ties. */
  library(): Library;
  /** For the steps that stand in hashes. */
  matchers: Matcher[];
  chained: ChainedLibrary[];
  /** By the key that the library resolves a step to. */
  entries: Map<string, Entry>;
  /** The definitions that lost their key to a later one. */
  replaced: Map<Entry, Entry>;
  /** Why it may have other steps than those. */
  gaps: Unknown[];
  hasUnknownTerms: boolean;
  findings: Finding[];
}

export interface SetInputs {
  file: string;
  dictionary: Dictionary;
  keywords: Keywords;
  wording: Options['wording'];
  standIns: StandIns;
}

/** Explaining an undefined step is slow, and one typo in a background recurs in every scenario. */
function remembering(library: Library): () => Library {
  const known = new Map<string, ReturnType<Library['resolve']>>();
  const resolve: Library['resolve'] = (step, kind = step.kind) => {
    const id = `${step.keyword}\0${step.kind}\0${kind}\0${!step.table}\0${step.text}${blockOf(step)}`;
    return remember(known, id, () => library.resolve(step, kind));
  };
  const shared = { ...library, resolve };
  return () => shared;
}

interface CompiledHash {
  standIn: StepHash;
  matcher: Matcher;
  findings: Finding[];
}

function compileHash(
  hash: KnownObject,
  termsFor: (standIn: StepHash) => Dictionary,
  standIns: StandIns,
): CompiledHash {
  const standIn = standIns.hashOf(hash.entries.values());
  const compile = (): Matcher => new Matcher(standIn, termsFor(standIn));
  const matcher = compile();
  const findings = matcher.broken.flatMap(({ key, message }): Finding[] => {
    const { place } = hash.entries.get(key)!;
    // The step that it is an alias of may be among those that we cannot see.
    if (hash.gaps.size > 0 && message.includes('no step has that key')) return [];
    return [
      {
        rule: 'broken-definition',
        place,
        message: message.replace(/^.*?:\d+: (?=The step ")/, ''),
      },
    ];
  });
  if (matcher.broken.length === 0) return { standIn, matcher, findings };

  // One error is enough: the steps that use a broken definition are not undefined as well.
  for (const { key } of matcher.broken) standIn[key] = (...args: unknown[]) => args;
  for (const { key } of compile().broken) delete standIn[key];
  return { standIn, matcher: compile(), findings };
}

/** Without the keys that are no patterns, of which nothing more can be said. */
function usableEntries(hash: KnownObject, { standIn }: CompiledHash): [string, Entry][] {
  return [...hash.entries].filter(([key]) => Object.hasOwn(standIn, key));
}

export function setOfHash(hash: KnownObject, inputs: SetInputs): StepSet {
  const { file, dictionary, wording, standIns } = inputs;
  const compiled = compileHash(hash, () => dictionary, standIns);
  const { matcher, findings } = compiled;
  return {
    file,
    library: remembering(hashLibrary(matcher, wording)),
    matchers: [matcher],
    chained: [],
    entries: new Map(usableEntries(hash, compiled)),
    replaced: hash.replaced,
    gaps: [...hash.gaps],
    hasUnknownTerms: matcher.definitions.some(hasUnknownTerm),
    findings,
  };
}

export function setOfLibraries(chained: ChainedLibrary[], inputs: SetInputs): StepSet {
  const { file, dictionary, keywords, wording, standIns } = inputs;
  const hashes = chained.flatMap(({ real, hash, dictionary: terms }) => {
    if (!hash) return [];
    const compiled = compileHash(
      hash,
      (standIn) => dictionaryFor(standIn, terms.real, dictionary),
      standIns,
    );
    composeSteps(() => real, compiled.standIn)();
    return [{ hash, compiled }];
  });
  const keys = chained.flatMap(({ definitions }) => [...definitions.keys()]);
  const library = (): Library =>
    chainedLibrary(
      chained.map(({ real }) => real),
      { dictionary, keys, keywords, wording },
    );
  // Made at once, while core has the origins of these keys.
  const first = library();
  const parts = chained.flatMap((one) => [one, one.dictionary]);
  return {
    file,
    library: chained.length === 1 ? remembering(first) : library,
    matchers: hashes.map(({ compiled }) => compiled.matcher),
    chained,
    entries: new Map([
      ...hashes.flatMap(({ hash, compiled }) => usableEntries(hash, compiled)),
      ...chained.flatMap(({ definitions }) => [...definitions]),
    ]),
    replaced: new Map(hashes.flatMap(({ hash }) => [...hash.replaced])),
    gaps: [...parts, ...hashes.map(({ hash }) => hash)].flatMap(({ gaps }) => [...gaps]),
    hasUnknownTerms: standIns.unknownTerms.size > 0,
    findings: [
      ...parts.flatMap(({ problems }) => problems),
      ...hashes.flatMap(({ compiled }) => compiled.findings),
    ],
  };
}
