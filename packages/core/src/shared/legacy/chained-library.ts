// A library made of Yadda's libraries, and of the hashes that are composed with them.
import { explainAmbiguity, explainUndefined } from '../explain/explain-mismatch.ts';
import type { Match } from '../match/matcher.ts';
import { readableKey } from '../match/readable-key.ts';
import type { Keywords, Step } from '../model/feature.ts';
import type { Options } from '../model/options.ts';
import { matcherFor } from '../library/hash-library.ts';
import { resolveMatch } from '../library/resolve-match.ts';
import { Rewording } from '../library/rewording.ts';
import type { Library, ResolvedStep, Unresolved } from '../library/library.ts';
import type { Dictionary } from '../steps/step-hash.ts';
import {
  candidatesFor,
  describeCandidate,
  standingOfCandidate,
  winnersAmong,
  writtenText,
  type Entrant,
} from './contest.ts';
import { explainUnchained } from './explain-unchained.ts';
import { libraryDictionaries, libraryHashes } from './library-parts.ts';
import { dictionaryFor, spreadingArguments } from './library-terms.ts';
import { runMacro } from './run-macro.ts';
import * as events from './yadda-events.ts';
import type { Macro, YaddaLibrary } from './yadda-types.ts';

export interface ChainedSettings {
  /** The app's, for the hashes. */
  dictionary: Dictionary;
  /** Those of the chained steps, as far as they are known. */
  keys?: string[];
  keywords?: Keywords;
  /** For the hashes. Chained steps match only as they are written. */
  wording?: Options['wording'];
  /** The scenario's, for listeners on the event bus. */
  steps?: Step[];
  /** What chained steps find on `this`, over the scenario's context. */
  overlay?: object;
}

const WAITS_FOR_NEXT =
  'Its function has one parameter more than its pattern captures. Yadda passes `next` there, and waits for it to be called. Call it, or remove the parameter.';

function entrantOf(library: YaddaLibrary, base: Dictionary): Entrant {
  const hash = libraryHashes.get(library);
  if (!hash) return { library };
  const matcher = matcherFor(hash, dictionaryFor(hash, libraryDictionaries.get(library), base));
  matcher.definitions.forEach(events.announceDefinition);
  return { library, matcher };
}

/** Yadda's patterns include the keyword. It knows no `*`, and `this.run()` needs none. */
function textToMatch(step: Step, keywords: Keywords, entrants: Entrant[]): string {
  const text = writtenText(step);
  if (step.kind !== 'Any' || !/^[*\s]*$/.test(step.keyword)) return text;
  if (entrants.some(({ library }) => library.find_compatible_macros(text).length > 0)) return text;
  const and = Object.keys(keywords).find((word) => keywords[word] === 'Any' && word !== '* ');
  return writtenText({ ...step, keyword: and ?? 'And ' });
}

/** For one attempt at one scenario. Throws if a hash is broken. */
export function chainedLibrary(libraries: YaddaLibrary[], settings: ChainedSettings): Library {
  const { dictionary, keys = [], keywords = {}, steps = [], overlay, wording } = settings;
  const entrants = libraries.map((library) => entrantOf(library, dictionary));
  const matchers = entrants.flatMap(({ matcher }) => matcher ?? []);
  const definitions = matchers.flatMap((matcher) => matcher.definitions);
  let previous: YaddaLibrary | undefined;
  let hasStarted = false;

  const thisFor = (context: object): object => ({ ...context, ...overlay });

  function announce(text: string, context: object): void {
    if (!hasStarted) events.announceScenario(steps.map(writtenText), thisFor(context));
    hasStarted = true;
    events.announceStep(text, thisFor(context));
  }

  function ofMacro(macro: Macro, key: string, text: string): ResolvedStep {
    let hasNext = false;
    return {
      key,
      describe: () => readableKey(key),
      survivesFailedAssertions: true,
      prepare: () => Promise.resolve([]),
      invoke(context) {
        announce(text, context);
        return runMacro(macro, text, thisFor(context), () => (hasNext = true));
      },
      whyUnfinished: () => (hasNext ? WAITS_FOR_NEXT : undefined),
    };
  }

  function ofMatch(match: Match, step: Step): ResolvedStep | Unresolved {
    const resolved = resolveMatch(match, step);
    if ('problem' in resolved) return resolved;
    return spreadingArguments({
      ...resolved,
      invoke(context, args) {
        announce(writtenText(step), context);
        events.announceExecution(writtenText(step), thisFor(context), match.definition, args);
        return resolved.invoke(context, args);
      },
    });
  }

  const rewording = new Rewording(matchers, ofMatch, wording);
  return {
    resolve(step, kind = step.kind) {
      const text = textToMatch(step, keywords, entrants);
      const winners = winnersAmong(candidatesFor(step, text, entrants), text, previous);
      const [winner] = winners;
      const matches = winners.flatMap((one) => ('match' in one ? one.match : []));
      const reworded = matches.length === winners.length && rewording.resolve(step, kind, matches);
      if (reworded) return reworded;
      if (!winner) {
        const ofHash = matchers[0] && explainUndefined(step, matchers[0], kind);
        return { problem: 'undefined', message: explainUnchained(step, kind, keys, ofHash) };
      }
      if (winners.length > 1)
        return { problem: 'ambiguous', message: explainAmbiguity(winners.map(describeCandidate)) };
      previous = winner.library;
      return 'macro' in winner
        ? ofMacro(winner.macro, winner.key, text)
        : rewording.resolveAsWritten(winner.match, step, kind);
    },
    standingOf(step) {
      const text = writtenText(step);
      const [winner] = winnersAmong(candidatesFor(step, text, entrants), text, previous);
      return winner ? standingOfCandidate(winner) : rewording.standingOf(step);
    },
    keys: () => [...keys, ...definitions.map(({ key }) => key)],
    packageOf: (wanted) => definitions.find(({ key }) => key === wanted)?.package,
  };
}
