// How large a feature may be. Each check runs before the work that it guards against.
import type { GherkinDocument, Location, Tag } from '@cucumber/messages';
import { textsOf } from './placeholders.ts';
import { Refusal } from './read-error.ts';
import { scenariosOf } from './scenarios-of.ts';

const MEGABYTE = 1024 * 1024;
const MAX_BYTES = 10 * MEGABYTE;
export const MAX_SCENARIOS = 20_000;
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

export function tooManyScenarios(location: Location): Refusal {
  const problem = 'The feature exceeds the limit of 20,000 scenarios here, counting example rows.';
  return new Refusal(location, problem, MEND);
}

/** Adds up what a feature expands to, and refuses once that is too much. */
export class Expansion {
  #parts = 0;
  #characters = 0;

  /** Counts texts that are about to be copied or searched, and returns them. */
  add(location: Location, texts: string[]): string[] {
    this.#parts += texts.length;
    this.grow(
      location,
      texts.reduce((sum, text) => sum + text.length, 0),
    );
    return texts;
  }

  grow(location: Location, characters: number): void {
    this.#characters += characters;
    if (this.#characters <= MAX_EXPANDED_TEXT && this.#parts <= MAX_EXPANDED_PARTS) return;
    throw new Refusal(
      location,
      'With its backgrounds and examples written out, the feature exceeds a limit here: 100 MB of text, or 2,000,000 steps, cells and tags.',
      MEND,
    );
  }
}

export function checkExpansion(document: GherkinDocument): Expansion {
  const expansion = new Expansion();
  let count = 0;
  for (const placed of scenariosOf(document)) {
    const { scenario, rule, backgrounds } = placed;
    const shared = [
      ...textsOf(placed),
      ...(document.feature?.tags.map((tag) => tag.name) ?? []),
      ...[rule, ...backgrounds, scenario].flatMap(trimmingsOf),
    ];
    const addScenario = (location: Location, own: string[]): void => {
      if (++count > MAX_SCENARIOS) throw tooManyScenarios(location);
      expansion.add(location, shared);
      expansion.add(location, own);
    };

    if (scenario.examples.every(({ tableBody }) => tableBody.length === 0)) {
      addScenario(scenario.location, []);
    }
    for (const examples of scenario.examples) {
      const own = trimmingsOf(examples);
      for (const { location } of examples.tableBody) addScenario(location, own);
    }
  }
  return expansion;
}

function trimmingsOf(node?: { description: string; tags?: readonly Tag[] }): string[] {
  const description = node?.description ? node.description.split('\n') : [];
  return [...description, ...(node?.tags?.map((tag) => tag.name) ?? [])];
}
