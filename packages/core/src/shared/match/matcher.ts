// Finds the definition that a step means. The browser and the CLI both use this.
import LevenshteinDistanceScore from 'yadda/lib/scores/LevenshteinDistanceScore.js';
import type { Step } from '../model/feature.ts';
import type { Dictionary, StepHash } from '../steps/step-hash.ts';
import type { Captures } from './convert.ts';
import { compileDefinitions, type BrokenDefinition, type Definition } from './definitions.ts';
import { FIRST_EDITION } from './editions.ts';
import { keepLowest } from './keep-lowest.ts';
import { hasTexts } from './pattern.ts';
import { keepEarliest, standingOf, type Standing } from './standing.ts';
import { blockOf, lineOf } from './step-text.ts';

export interface Match extends Standing {
  definition: Definition;
  captures: Captures;
  /** Whether the pattern matched the line alone, leaving a block for a last argument. */
  leavesBlock: boolean;
}

function accepts({ keyword }: Definition, { kind }: Step): boolean {
  return keyword === 'Define' || kind === 'Any' || kind === keyword;
}

/** Those whose literal words are closest to the step, by Yadda's measure. */
export function keepClosest<Item>(
  items: Item[],
  line: string,
  signatureOf: (item: Item) => string,
): Item[] {
  return keepLowest(items, (item) => new LevenshteinDistanceScore(line, signatureOf(item)).value);
}

function doTheSame(a: Match, b: Match): boolean {
  return (
    a.definition.stepFunction === b.definition.stepFunction &&
    JSON.stringify(a.captures) === JSON.stringify(b.captures)
  );
}

function labelLength({ definition, captures }: Match): number {
  const labels = definition.slots.filter(({ term }) => term?.name === 'element');
  return labels.reduce((length, { group }) => length + (captures[group]?.length ?? 0), 0);
}

/**
 * In `I should see "Tea"`, a ready-made phrase that takes the quotes as a text beats one that takes a
 * label. So does the app's replacement of it.
 */
function withoutWiderLabels(matches: Match[]): Match[] {
  const later = matches.filter(
    ({ definition, edition }) =>
      (definition.package !== undefined || definition.isReplacement) && edition > FIRST_EDITION,
  );
  const plainest = keepLowest(later, labelLength);
  return matches.filter(
    (match) => plainest.includes(match) || !later.includes(match) || match.definition.isReplacement,
  );
}

function best(matches: Match[], step: Step): Match[] {
  const closest = keepClosest(
    withoutWiderLabels(keepEarliest(matches, (match) => match)),
    lineOf(step),
    ({ definition }) => definition.signature,
  );
  const own = keepLowest(closest, ({ isOwn }) => Number(!isOwn));
  return keepLowest(own, ({ leavesBlock }) => Number(leavesBlock)).filter(
    (match, at, all) => all.findIndex((other) => doTheSame(match, other)) === at,
  );
}

function search(
  definitions: Definition[],
  step: Step,
  edition: number,
  strictness: 'regex' | 'looseRegex',
): Match[] {
  const block = blockOf(step);
  const matches: Match[] = [];
  for (const definition of definitions) {
    const regex = definition.forms.find((form) => form.edition === edition)?.[strictness];
    if (!regex) continue;
    const tryWith = (ending: string): Captures | null =>
      regex.exec(step.text + ending) ??
      (definition.keyword === 'Define' ? regex.exec(lineOf(step) + ending) : null);
    const whole = tryWith(block);
    const captures = whole ?? (block === '' ? null : tryWith(''));
    if (captures)
      matches.push({
        definition,
        captures,
        leavesBlock: !whole,
        ...standingOf(definition, edition),
      });
  }
  return matches;
}

export class Matcher {
  readonly definitions: Definition[];
  /** Entries of the hash that could not be compiled, and take no part in matching. */
  readonly broken: BrokenDefinition[];
  readonly dictionary: Dictionary;
  readonly #editions: number[];
  readonly #known = new Map<string, Match[]>();

  constructor(hash: StepHash, dictionary: Dictionary = {}) {
    ({ definitions: this.definitions, broken: this.broken } = compileDefinitions(hash, dictionary));
    this.dictionary = dictionary;
    const editions = this.definitions.flatMap(({ forms }) => forms.map(({ edition }) => edition));
    this.#editions = [...new Set(editions)].sort((a, b) => a - b);
  }

  /** The best matches: none for an undefined step, several for an ambiguous one. */
  match(step: Step): Match[] {
    const id = `${step.kind}\0${step.keyword}\0${step.text}${blockOf(step)}`;
    let matches = this.#known.get(id);
    if (!matches) this.#known.set(id, (matches = this.matchAmong(step)));
    return matches;
  }

  /** As `match`, as if there were `only` some of the definitions. */
  matchAmong(step: Step, only?: (definition: Definition) => boolean): Match[] {
    const written = lineOf(step) + blockOf(step);
    const likely = this.definitions.filter(
      (one) => accepts(one, step) && hasTexts(written, one.requiredTexts) && (!only || only(one)),
    );
    const found: Match[] = [];
    for (const edition of this.#editions) {
      const strict = search(likely, step, edition, 'regex');
      const isLoose = strict.length === 0 && edition === FIRST_EDITION;
      found.push(...(isLoose ? search(likely, step, edition, 'looseRegex') : strict));
      if (found.some(({ givesWay }) => !givesWay)) break;
    }
    return best(found, step);
  }
}
