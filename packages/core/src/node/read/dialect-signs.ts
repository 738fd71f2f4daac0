// The official parser accepts many files in Yadda's dialect, and misreads them.
import type { Background, Examples, GherkinDocument, Scenario } from '@cucumber/messages';
import { Expansion } from './limits.ts';
import { gherkinPlaceholder, hasPlaceholder, textsOf, yaddaPlaceholder } from './placeholders.ts';
import { containersOf, scenariosOf, type PlacedScenario } from './scenarios-of.ts';
import type { Source } from './source.ts';
import { tidyLine } from './tidy-line.ts';
import { SEPARATOR } from './yadda/example-columns.ts';
import { BLOCK_COMMENT, DASHES } from './yadda/line-reader.ts';

export function showsYaddaDialect(document: GherkinDocument, source: Source): boolean {
  const searched = new Expansion();
  const scenarios = scenariosOf(document);
  const backgrounds = new Set(scenarios.flatMap((placed) => placed.backgrounds));
  const described = [
    ...containersOf(document),
    ...backgrounds,
    ...scenarios.map(({ scenario }) => scenario),
  ];
  return (
    document.comments.some(({ text }) => BLOCK_COMMENT.test(text)) ||
    described.some((node) => hidesHeader(linesOf(node), source)) ||
    [...backgrounds].some((background) => opensWithStep(background, source)) ||
    scenarios.some(
      (placed) =>
        (placed.scenario.description !== '' && placed.scenario.steps.length === 0) ||
        opensWithStep(placed.scenario, source) ||
        placed.scenario.examples.some(isBorderless) ||
        usesOnlyBrackets(placed, source, searched),
    )
  );
}

function linesOf({ description }: { description: string }): string[] {
  return description
    .split('\n')
    .map((line) => tidyLine(line).trim())
    .filter(Boolean);
}

/** A header in another letter case, or one of Yadda's own. Prose may well begin with `example:`. */
function hidesHeader(description: string[], { vocabulary }: Source): boolean {
  return description.some((line, at) => {
    const { kinds = [], isYaddas } = vocabulary.header(line) ?? {};
    if (kinds.includes('scenario') && isYaddas) return true;
    const below = description[at + 1] ?? '';
    if (kinds.includes('rule')) return !/^\p{Ll}/u.test(line);
    return (kinds.includes('scenario') || kinds.includes('background')) && !!vocabulary.step(below);
  });
}

/** Whether the first line has a Given, When or Then that Gherkin missed for its letter case. */
function opensWithStep(owner: Scenario | Background, { vocabulary }: Source): boolean {
  const keyword = vocabulary.step(linesOf(owner)[0] ?? '')?.keyword.toUpperCase();
  const { given, when, then } = vocabulary.gherkin;
  return [...given, ...when, ...then].some((known) => known.toUpperCase() === keyword);
}

function isBorderless(examples: Examples): boolean {
  const lines = linesOf(examples);
  if (!examples.tableHeader) return lines.length > 0;
  return lines.some((line) => SEPARATOR.test(line) || DASHES.test(line));
}

function usesOnlyBrackets(
  placed: PlacedScenario,
  { options }: Source,
  searched: Expansion,
): boolean {
  const columns = placed.scenario.examples.flatMap(
    ({ tableHeader }) => tableHeader?.cells.map((cell) => cell.value) ?? [],
  );
  if (columns.length === 0) return false;
  const texts = searched.add(placed.scenario.location, textsOf(placed));
  return (
    !hasPlaceholder(texts, gherkinPlaceholder(columns)) &&
    hasPlaceholder(texts, yaddaPlaceholder(columns, options))
  );
}
