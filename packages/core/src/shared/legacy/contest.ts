// Chained steps and hash steps compete for a step, by Yadda's rules.
import { signatureOf } from '../match/definitions.ts';
import { FIRST_EDITION } from '../match/editions.ts';
import { readableKey } from '../match/readable-key.ts';
import { keepLowest } from '../match/keep-lowest.ts';
import { keepClosest, type Match, type Matcher } from '../match/matcher.ts';
import { keepEarliest, type Standing } from '../match/standing.ts';
import { blockOf, lineOf } from '../match/step-text.ts';
import type { Step } from '../model/feature.ts';
import { chainedKey } from './chained-key.ts';
import type { Macro, YaddaLibrary } from './yadda-types.ts';

export interface Entrant {
  library: YaddaLibrary;
  /** For the hash that is composed with the library, if one is. */
  matcher?: Matcher;
}

export type Candidate = { key: string; library: YaddaLibrary } & (
  { macro: Macro } | { match: Match }
);

/** A step as Yadda knows it: keyword, text and block. */
export function writtenText(step: Step): string {
  return lineOf(step) + blockOf(step);
}

/** @param text What the chained steps get to see. */
export function candidatesFor(step: Step, text: string, entrants: Entrant[]): Candidate[] {
  return entrants.flatMap(({ library, matcher }) => [
    ...[...library.find_compatible_macros(text)].map((macro) => ({
      key: chainedKey(macro.toString()),
      library,
      macro,
    })),
    ...(matcher?.match(step) ?? []).map((match) => ({ key: match.definition.key, library, match })),
  ]);
}

function closestAmong(candidates: Candidate[], text: string): Candidate[] {
  const chained = candidates.filter((candidate) => 'macro' in candidate);
  const closest = keepClosest(chained, text, ({ macro }) => macro.levenshtein_signature());
  if (chained.length === candidates.length) return closest;
  // Yadda takes scraps of an expanded term for words, which would put a chained step behind.
  return keepClosest(
    [...closest, ...candidates.filter((candidate) => 'match' in candidate)],
    text,
    (candidate) =>
      'macro' in candidate
        ? signatureOf(candidate.macro.toString().slice(1, -1))
        : candidate.match.definition.signature,
  );
}

export function describeCandidate(candidate: Candidate): string {
  return readableKey(
    candidate.key,
    'match' in candidate ? candidate.match.definition.findTerm : undefined,
  );
}

export function standingOfCandidate(candidate: Candidate): Standing {
  return 'match' in candidate ? candidate.match : { edition: FIRST_EDITION, isOwn: true };
}

/** Those of the earliest edition; then the closest; then the app's own; then those of the library that served the step before. */
export function winnersAmong(
  candidates: Candidate[],
  text: string,
  previous: YaddaLibrary | undefined,
): Candidate[] {
  const closest = closestAmong(keepEarliest(candidates, standingOfCandidate), text);
  const own = keepLowest(closest, (candidate) => Number(!standingOfCandidate(candidate).isOwn));
  return keepLowest(own, ({ library }) => Number(library !== previous));
}
