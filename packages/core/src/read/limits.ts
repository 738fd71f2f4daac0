// How large a feature may be. Each check runs before the work that it guards against.
import type { GherkinDocument, Location, Step } from '@cucumber/messages';
import { textsOf } from './placeholders.ts';
import { Refusal } from './read-error.ts';
import { scenariosOf } from './scenarios-of.ts';
import type { Source } from './source.ts';

const MEGABYTE = 1024 * 1024;
const MAX_BYTES = 10 * MEGABYTE;
const MAX_SCENARIOS = 20_000;
// Backgrounds and examples multiply, so a small file can still expand beyond any memory.
const MAX_EXPANDED_PARTS = 2_000_000;
const MAX_EXPANDED_TEXT = 100 * MEGABYTE;

const MEND = 'Split it into several feature files.';

export function checkFileSize(source: string | Uint8Array): void {
  const bytes = Buffer.byteLength(source);
  if (bytes <= MAX_BYTES) return;
  const problem = `The file has ${bytes.toLocaleString('en')} bytes, and the limit is 10 MB.`;
  throw new Refusal({ line: 1 }, problem, MEND);
}

function tooManyScenarios(location: Location): Refusal {
  const problem = 'The feature passes the limit of 20,000 scenarios here, counting example rows.';
  return new Refusal(location, problem, MEND);
}

/**
 * Counts scenarios at a glance, since parsing a huge file only to refuse it takes seconds.
 * It never counts too many; `checkExpansion` is exact.
 */
export function checkScenarioCount({ lines, vocabulary }: Source): void {
  if (lines.length <= MAX_SCENARIOS) return;
  let count = 0;
  let fence: string | undefined;
  // Of the examples table in hand. Its headings are row 0, and its first row is the scenario.
  let row: number | undefined;
  let hasRules = false;
  for (const [index, line] of lines.entries()) {
    const text = line.trimStart();
    if (fence) {
      if (text.startsWith(fence)) fence = undefined;
      continue;
    }
    fence = /^(?:"""|```|###)/.exec(text)?.[0];
    if (fence || /^(?:$|[#@])/.test(text)) continue;
    const header = vocabulary.header(text);
    if (header) {
      row = header.kinds.includes('examples') ? 0 : undefined;
      hasRules = false;
      const isYaml = !header.isYaddas && /^\p{Ll}/u.test(text);
      if (header.kinds.includes('scenario') && row === undefined && !isYaml) count++;
    } else if (row !== undefined) {
      if (/^[|┆]?---/.test(text)) hasRules ||= row > 0;
      else if (!hasRules && /[|┆]/.test(text) && row++ > 1) count++;
    }
    if (count > MAX_SCENARIOS) throw tooManyScenarios({ line: index + 1 });
  }
}

/** Adds up what a feature expands to, and refuses once that is too much. */
export class Expansion {
  #parts = 0;
  #characters = 0;

  add(location: Location, characters: number, parts = 0): void {
    this.#characters += characters;
    this.#parts += parts;
    if (this.#characters <= MAX_EXPANDED_TEXT && this.#parts <= MAX_EXPANDED_PARTS) return;
    throw new Refusal(
      location,
      'With its backgrounds and examples written out, the feature passes a limit here: 100 MB of text, or 2,000,000 steps, cells and tags.',
      MEND,
    );
  }
}

export function checkExpansion(document: GherkinDocument): Expansion {
  const expansion = new Expansion();
  let count = 0;
  for (const { scenario, rule, backgrounds } of scenariosOf(document)) {
    const owners = [document.feature, rule, scenario];
    const steps: Step[] = [...backgrounds, scenario].flatMap((owner) => owner.steps);
    const shared = [
      scenario.name,
      ...[rule, ...backgrounds, scenario].flatMap((owner) => owner?.description.split('\n') ?? []),
      ...owners.flatMap((owner) => owner?.tags.map((tag) => tag.name) ?? []),
      ...steps.flatMap(textsOf),
    ].filter(Boolean);
    const add = (location: Location, texts: string[]): void =>
      expansion.add(
        location,
        texts.reduce((sum, text) => sum + text.length, 0),
        texts.length,
      );
    const addScenario = (location: Location): void => {
      if (++count > MAX_SCENARIOS) throw tooManyScenarios(location);
      add(location, shared);
    };

    if (scenario.examples.every(({ tableBody }) => tableBody.length === 0)) {
      addScenario(scenario.location);
    }
    for (const { tableBody, tags, description } of scenario.examples) {
      const own = [...tags.map((tag) => tag.name), ...description.split('\n')].filter(Boolean);
      for (const { location } of tableBody) {
        addScenario(location);
        add(location, own);
      }
    }
  }
  return expansion;
}
