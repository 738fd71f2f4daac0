// Makes steps that can run out of the readings of a step.
import { explainReadings } from '../explain/explain-mismatch.ts';
import { isReadyMade } from '../match/definitions.ts';
import { REWORDED, THIRD_EDITION } from '../match/editions.ts';
import type { Match, Matcher } from '../match/matcher.ts';
import { UNMATCHED, type Standing } from '../match/standing.ts';
import type { Step, StepKind } from '../model/feature.ts';
import type { Options } from '../model/options.ts';
import { isStatement } from '../wording/keywords.ts';
import { readerOf, type Reading } from '../wording/read-step.ts';
import { splitTiming } from '../wording/timing.ts';
import { needsReading } from '../wording/well-formed.ts';
import type { ResolvedStep, Unresolved } from './library.ts';

type Resolved = ResolvedStep | Unresolved;
type Resolve = (match: Match, step: Step) => Resolved;

/** Below a Then, only the statements that a release ran as set-up still set something up. */
function isNewStatement({ text }: Step, { definition }: Match): boolean {
  const isNew = definition.edition >= THIRD_EDITION && isReadyMade(definition);
  return isNew && definition.keyword === 'Given' && isStatement(text);
}

const noSuchCheck = ({ text }: Step): Unresolved => ({
  problem: 'undefined',
  message: `Undefined step. After a Then, this step has to be a check, but only a set-up step has these words. If you mean the set-up, write:\n  Given ${text}`,
});

export class Rewording {
  readonly #matchers: Matcher[];
  readonly #resolve: Resolve;
  readonly #isOn: boolean;

  constructor(matchers: Matcher[], resolve: Resolve, wording: Options['wording']) {
    this.#matchers = matchers;
    this.#resolve = resolve;
    this.#isOn = wording !== 'exact';
  }

  /** None if the step needs no reading, or has none. `matches` are those of the step as it is written. */
  resolve(step: Step, kind: StepKind, matches: Match[]): Resolved | undefined {
    if (kind === 'Then' && matches[0] && isNewStatement(step, matches[0]))
      return this.#asCheck(step, matches[0]) ?? noSuchCheck(step);
    if (!needsReading(step.text, matches))
      return step.isClosingCheck && matches[0] ? this.#asCheck(step, matches[0]) : undefined;
    const readings = this.#readingsOf(step, kind);
    if (readings.length > 1) return { problem: 'ambiguous', message: explainReadings(readings) };
    return readings[0] && this.#ofReading(readings[0]);
  }

  resolveAsWritten(match: Match, step: Step, kind: StepKind): Resolved {
    const matcher = this.#matchers.find(({ definitions }) =>
      definitions.includes(match.definition),
    );
    const conditions = readerOf(matcher!).conditionsOf(step, match);
    const resolved = this.#withConditions(this.#resolve(match, step), conditions);
    const asCheck = step.kind === 'Any' && kind === 'Then' && this.#asCheck(step, match);
    return asCheck && 'key' in asCheck && 'key' in resolved ? { ...resolved, asCheck } : resolved;
  }

  /** For a step that nothing matches as it is written. */
  standingOf(step: Step): Standing {
    return this.#readingsOf(step, step.kind).length > 0 ? { edition: REWORDED } : UNMATCHED;
  }

  /** `And I am on "/done"` fits a step that goes there. After a Then it may be meant as a check, and at a scenario's end it is one. */
  #asCheck(step: Step, { definition }: Match): Resolved | undefined {
    if (definition.keyword !== 'Given' || !isReadyMade(definition)) return undefined;
    const [reading, another] = this.#readAll({ ...step, keyword: 'Then ', kind: 'Then' }, 'Then');
    return !another && reading?.match.definition.keyword === 'Then'
      ? this.#ofReading(reading)
      : undefined;
  }

  #readingsOf(step: Step, kind: StepKind): Reading[] {
    if (this.#isOn) return this.#readAll(step, kind);
    return splitTiming(step.text) ? this.#readAll(step, kind).filter(({ isExact }) => isExact) : [];
  }

  #readAll(step: Step, kind: StepKind): Reading[] {
    const all = this.#matchers.flatMap((matcher) => readerOf(matcher).read(step, kind));
    // Several libraries may be composed with one hash.
    const keyOf = ({ match }: Reading): string => match.definition.key;
    return all.filter((one, at) => all.findIndex((other) => keyOf(one) === keyOf(other)) === at);
  }

  #ofReading(reading: Reading): Resolved {
    const resolved = this.#resolve(reading.match, reading.step);
    return 'problem' in resolved
      ? resolved
      : this.#withConditions({ ...resolved, reading, timing: reading.timing }, reading.conditions);
  }

  #withConditions(usual: Resolved, conditions: Reading['conditions']): Resolved {
    if (conditions.length === 0 || 'problem' in usual) return usual;
    const choose: ResolvedStep['choose'] = (isFound) => {
      const holding = conditions.find((one) => isFound(one.label) === one.isFound);
      if (!holding) return usual;
      const resolved = holding.reading && this.#ofReading(holding.reading);
      if (resolved && 'key' in resolved) return resolved.choose?.(isFound) ?? resolved;
      throw new Error(
        resolved?.message ?? `On this page the step means "${holding.text}", which is not defined.`,
      );
    };
    return { ...usual, choose };
  }
}
