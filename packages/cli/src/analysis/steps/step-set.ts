// The steps that one steps file offers.
import {
  blockOf,
  hashLibrary,
  type Dictionary,
  type Library,
  type Matcher,
} from '@ember-yadda/core/-private/analysis';
import type { Entry, KnownObject, Unknown } from '../evaluate/values.ts';
import type { Finding } from '../finding.ts';
import { remember } from '../remember.ts';
import { hasUnknownTerm, type StandIns } from './stand-ins.ts';

export interface StepSet {
  /** The steps file. */
  file: string;
  library: Library;
  /** For the steps that stand in hashes. */
  matcher: Matcher;
  /** By the key that the library resolves a step to. */
  entries: Map<string, Entry>;
  /** The definitions that lost their key to a later one. */
  replaced: Map<Entry, Entry>;
  /** Why it may have other steps than those. */
  gaps: Unknown[];
  hasUnknownTerms: boolean;
  findings: Finding[];
}

/** Explaining an undefined step is slow, and one typo in a background recurs in every scenario. */
function rememberingProblems(library: Library): Library {
  const known = new Map<string, ReturnType<Library['resolve']>>();
  return {
    ...library,
    resolve: (step, kind = step.kind) =>
      remember(
        known,
        `${kind}\0${step.keyword}\0${step.kind}\0${step.text}${blockOf(step)}\0${!step.table}`,
        () => library.resolve(step, kind),
      ),
  };
}

export function buildStepSet(
  file: string,
  hash: KnownObject,
  dictionary: Dictionary,
  standIns: StandIns,
): StepSet {
  const gaps = [...hash.gaps];
  const standIn = standIns.hashOf(hash.entries.values());
  let matcher = standIns.matcherOf(standIn, dictionary);

  const findings = matcher.broken.flatMap(({ key, message }): Finding[] => {
    const { place, value } = hash.entries.get(key)!;
    // The step that it is an alias of may be among those that we cannot see.
    if (gaps.length > 0 && typeof value === 'string' && message.includes('no step has that key'))
      return [];
    return [
      {
        rule: 'broken-definition',
        place,
        message: message.replace(/^.*?:\d+: (?=The step ")/, ''),
      },
    ];
  });
  if (matcher.broken.length > 0) {
    // One error is enough: the steps that use a broken definition are not undefined as well.
    for (const { key } of matcher.broken) standIn[key] = (...args: unknown[]) => args;
    matcher = standIns.matcherOf(standIn, dictionary);
  }

  const library = rememberingProblems(hashLibrary(matcher));
  return {
    file,
    library,
    matcher,
    entries: hash.entries,
    replaced: hash.replaced,
    gaps,
    hasUnknownTerms: matcher.definitions.some(hasUnknownTerm),
    findings,
  };
}
