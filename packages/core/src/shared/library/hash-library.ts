// A library made of a step hash.
import { explainAmbiguity, explainUndefined } from '../explain/explain-mismatch.ts';
import { Matcher } from '../match/matcher.ts';
import { readableKey } from '../match/readable-key.ts';
import { misnamedTerms } from '../match/terms.ts';
import type { Options } from '../model/options.ts';
import type { Dictionary, StepHash } from '../steps/step-hash.ts';
import { once } from '../wording/once.ts';
import type { Library, Unresolved } from './library.ts';
import { resolveMatch } from './resolve-match.ts';
import { Rewording } from './rewording.ts';

const matchers = new WeakMap<StepHash, Matcher>();

/** Builds each hash once. Throws if the hash or the dictionary has a broken entry. */
export function matcherFor(hash: StepHash, dictionary: Dictionary): Matcher {
  const known = matchers.get(hash);
  const matcher = known?.dictionary === dictionary ? known : new Matcher(hash, dictionary);
  matchers.set(hash, matcher);
  const problems = [...misnamedTerms(dictionary), ...matcher.broken.map(({ message }) => message)];
  if (problems.length > 0) throw new Error([...new Set(problems)].join('\n\n'));
  return matcher;
}

/** Finding suggestions takes a while, and a tool often needs only the problem. */
function undefinedStep(explain: () => string): Unresolved {
  const message = once(explain);
  return {
    problem: 'undefined',
    get message() {
      return message();
    },
  };
}

export function hashLibrary(matcher: Matcher, wording?: Options['wording']): Library {
  const rewording = new Rewording([matcher], resolveMatch, wording);
  return {
    resolve(step, kind = step.kind) {
      const matches = matcher.match(step);
      const [match] = matches;
      const reworded = rewording.resolve(step, kind, matches);
      if (reworded) return reworded;
      if (!match) return undefinedStep(() => explainUndefined(step, matcher, kind));
      if (matches.length === 1) return rewording.resolveAsWritten(match, step, kind);
      const keys = matches.map(({ definition }) =>
        readableKey(definition.key, definition.findTerm),
      );
      return { problem: 'ambiguous', message: explainAmbiguity(keys) };
    },
    standingOf: (step) => matcher.match(step)[0] ?? rewording.standingOf(step),
    keys: () => matcher.definitions.map(({ key }) => key),
    packageOf: (wanted) => matcher.definitions.find(({ key }) => key === wanted)?.package,
  };
}
