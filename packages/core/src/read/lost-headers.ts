// A header that is not recognised turns its scenario into prose, which neither dialect minds.
import { dialects } from '@cucumber/gherkin';
import type { GherkinDocument, Location } from '@cucumber/messages';
import { isOneTypoApart } from '../text/nearest.ts';
import { descriptionLines } from './description-lines.ts';
import { Refusal } from './read-error.ts';
import { containersOf } from './scenarios-of.ts';
import type { Source } from './source.ts';
import { tidyLine } from './tidy-line.ts';

/** For a file that has text, but not one header. */
export function noFeature({ lines, vocabulary }: Source, location: Location): Refusal {
  const keywords = new Set(lines.slice(0, 200).map((line) => /^(.*?):/.exec(line.trim())?.[1]));
  const has = (words: readonly string[]): boolean => words.some((word) => keywords.has(word));
  const [code, dialect] =
    Object.entries(dialects).find(
      ([, { feature, scenario, scenarioOutline }]) =>
        has(feature) && has([...scenario, ...scenarioOutline]),
    ) ?? [];
  const { feature, scenario, name } = vocabulary.gherkin;
  return new Refusal(
    location,
    `The file has no "${feature[0]}:" or "${scenario.at(-1)}:" line, nor any other header in ${name}.`,
    dialect
      ? `It looks like ${dialect.name}: begin it with "# language: ${code}", or set the option "language".`
      : `Begin it with "${feature[0]}: " and a title.`,
  );
}

/** Refuses a description that holds a mistyped header with a step right under it. */
export function checkForLostHeaders(
  document: GherkinDocument,
  { lines, vocabulary }: Source,
): void {
  const { scenario, scenarioOutline, background } = vocabulary.gherkin;
  const headers = [...scenario, ...scenarioOutline, ...background];
  for (const container of containersOf(document)) {
    const description = descriptionLines(container, lines);
    for (const [at, { text, line }] of description.entries()) {
      if (!vocabulary.step(tidyLine(description[at + 1]?.text ?? ''))) continue;
      const meant = headers.find((header) => resembles(tidyLine(text), header));
      if (!meant) continue;
      throw new Refusal(
        { line, column: lines[line - 1]!.indexOf(text) + 1 },
        'This line is not a header, so the steps under it would never run.',
        `Did you mean "${meant}:"?`,
      );
    }
  }
}

function resembles(line: string, header: string): boolean {
  const beforeColon = /^([^:：]{1,40})[:：]/.exec(line)?.[1]?.trim();
  if (beforeColon && isOneTypoApart(beforeColon, header)) return true;
  // The colon is missing or misplaced: `Scenario Renaming`, `Scenario : Renaming`, `Scenario 1:`.
  return line.startsWith(header) && !/^\p{L}/u.test(line.slice(header.length));
}
