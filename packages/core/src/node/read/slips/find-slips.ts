// Finds what a valid file loses in the reading. It fails the scenario, and leaves the reading official.
import type { GherkinDocument, Step, TableRow } from '@cucumber/messages';
import type { Slip } from '../../../shared/model/feature.ts';
import { scenariosOf, type PlacedScenario } from '../scenarios-of.ts';
import type { Dialect, Source } from '../source.ts';
import { droppedCells } from './dropped-cells.ts';
import { placeholderChecker } from './unfilled-placeholders.ts';

/** More would tell no more, and each is repeated for every row of an outline. */
const MOST_SLIPS = 5;

// Beside the reading, whose shape is public.
const slipsByDocument = new WeakMap<GherkinDocument, Map<string, Slip[]>>();

function repeatedHeadings(
  { cells, location: { line } }: TableRow,
  lines: readonly string[],
): Slip[] {
  const seen = new Set<string>();
  const twice = cells.find(({ value }) => value !== '' && seen.size === seen.add(value).size);
  if (!twice) return [];
  const message = `The heading "${twice.value}" appears twice, so its second column would be dropped. Rename or remove one of the two.`;
  return [{ line, text: lines[line - 1]!.trim(), message }];
}

function slipsIn(placed: PlacedScenario, dialect: Dialect, source: Source): [string, Slip[]][] {
  const { scenario, backgrounds } = placed;
  const { lines, vocabulary } = source;
  const rowsOf = ({ dataTable }: Step): readonly TableRow[] => dataTable?.rows ?? [];
  const steps = [...backgrounds, scenario].flatMap((owner) => owner.steps);
  const ofSteps = droppedCells(steps.flatMap(rowsOf), lines).slice(0, MOST_SLIPS);
  const { scenarioOutline, scenario: plainKeywords } = vocabulary.gherkin;
  const isNamed = (keyword: string): boolean =>
    keyword.toLowerCase() === scenario.keyword.toLowerCase();
  const isOutline = scenarioOutline.some(isNamed) && !plainKeywords.some(isNamed);
  if (!isOutline && scenario.examples.length === 0) return [[scenario.id, ofSteps]];

  const unfilledIn = placeholderChecker(placed, dialect, source);
  if (scenario.examples.every(({ tableHeader }) => !tableHeader))
    return [[scenario.id, [...ofSteps, ...unfilledIn()]]];
  return scenario.examples.flatMap((examples) => {
    const { tableHeader: header, tableBody } = examples;
    if (!header) return [];
    const ofHeader = [...droppedCells([header], lines), ...repeatedHeadings(header, lines)];
    const shared = [...ofSteps, ...ofHeader, ...unfilledIn(examples).slice(0, MOST_SLIPS)];
    return tableBody.map((row): [string, Slip[]] => [
      row.id,
      [...shared, ...droppedCells([row], lines)],
    ]);
  });
}

export function noteSlips(document: GherkinDocument, dialect: Dialect, source: Source): void {
  const found = scenariosOf(document).flatMap((placed) => slipsIn(placed, dialect, source));
  slipsByDocument.set(document, new Map(found));
}

/** @param id That of a scenario, or of an example's row. */
export function slipsOf(document: GherkinDocument, id: string): { slips?: Slip[] } {
  const slips = slipsByDocument.get(document)?.get(id) ?? [];
  return slips.length > 0 ? { slips: slips.slice(0, MOST_SLIPS) } : {};
}
