// A header that is not recognised turns its scenario into prose, which neither dialect minds.
import { dialects } from '@cucumber/gherkin';
import type { GherkinDocument, Location } from '@cucumber/messages';
import { isOneTypoApart } from '../../shared/text/nearest.ts';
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

/** Refuses steps in a description that lie under a mistyped header, or under none. */
export function checkForLostHeaders(
  document: GherkinDocument,
  { lines, vocabulary }: Source,
): void {
  const { scenario, scenarioOutline, background, given, when, then } = vocabulary.gherkin;
  const headers = [...scenario, ...scenarioOutline, ...background];
  const openers = [...given, ...when, ...then].filter((keyword) => keyword !== '* ');

  for (const container of containersOf(document)) {
    const description = descriptionLines(container, lines);
    const textAt = (at: number): string => tidyLine(description[at]?.text ?? '');
    const refuse = (at: number, problem: string, mend: string): never => {
      const { text, line } = description[at]!;
      throw new Refusal({ line, column: lines[line - 1]!.indexOf(text) + 1 }, problem, mend);
    };

    for (const at of description.keys()) {
      if (!openers.some((keyword) => textAt(at).startsWith(keyword))) continue;
      // One line of prose may well begin with "When".
      const hasSecondStep = !/^\p{Ll}/u.test(textAt(at + 1)) && !!vocabulary.step(textAt(at + 1));
      const above = textAt(at - 1);
      const meant = headers.find(
        (header) => isMisspelt(above, header) || (hasSecondStep && lacksColon(above, header)),
      );
      if (meant) {
        refuse(
          at - 1,
          'This line is not a header, so the steps under it would never run.',
          `Did you mean "${meant}:"?`,
        );
      }
      if (hasSecondStep && container.children.length === 0) {
        refuse(
          at,
          'These steps are in no scenario, so they would never run.',
          `Write "${scenario.at(-1)}:" and a title above them.`,
        );
      }
    }
  }
}

/** `Scenaro:`, or `Scenario :`. */
function isMisspelt(line: string, header: string): boolean {
  const beforeColon = /^([^:：]{1,40})[:：]/.exec(line)?.[1]?.trim();
  return beforeColon === header || (!!beforeColon && isOneTypoApart(beforeColon, header));
}

/** `Scenario Renaming`, or `Scenario 1:`. */
function lacksColon(line: string, header: string): boolean {
  return line.startsWith(header) && !/^\p{L}/u.test(line.slice(header.length));
}
