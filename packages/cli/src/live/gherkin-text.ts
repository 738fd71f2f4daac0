// Steps from the prompt's text, by the reader of features, and back to a feature's text.
import { formatTable, lineOf, type Step, type StepKind } from '@ember-yadda/core/-private/events';
import {
  readFeature,
  toFeature,
  type Options,
  type Vocabulary,
} from '@ember-yadda/core/-private/reader';
import { UsageError } from '../command-line/usage-error.ts';
import { isBlockLine } from './read-entry.ts';

const NAMES = { Given: 'given', When: 'when', Then: 'then', Any: 'and', None: 'and' } as const;

export function keywordFor(kind: StepKind, { gherkin }: Vocabulary): string {
  return gherkin[NAMES[kind]].find((keyword) => keyword !== '* ')!;
}

export const featureLine = (title: string, { gherkin }: Vocabulary): string =>
  `${gherkin.feature[0]}: ${title}`;

export const scenarioLine = (title: string, { gherkin }: Vocabulary): string =>
  `${gherkin.scenario.at(-1)}: ${title}`;

export function linesOf(step: Step): string[] {
  const { docString, table } = step;
  const fence = docString?.includes('"""') ? '```' : '"""';
  const block = [
    ...(docString === undefined ? [] : [fence, ...docString.split('\n'), fence]),
    ...(table ? formatTable(table).split('\n') : []),
  ];
  return [lineOf(step), ...block.map((line) => line && `  ${line}`)];
}

export function readTypedStep(typed: string, vocabulary: Vocabulary, options: Options): Step {
  if (isBlockLine(typed))
    throw new UsageError(
      'This table or doc string belongs to no step. Type the step again with a colon or a backslash at its end, and then the table or doc string.',
    );
  const text = typed.replace(/^./u, (first) => first.toUpperCase());
  if (!vocabulary.step(text)) {
    const keywords = (['Given', 'When', 'Then', 'Any'] as const).map((kind) =>
      keywordFor(kind, vocabulary).trim(),
    );
    throw new UsageError(
      `A step begins with one of ${keywords.join(', ')}. :help lists the commands.`,
    );
  }
  const source = [featureLine('Typed', vocabulary), scenarioLine('Typed', vocabulary), text];
  const reading = readFeature(source.join('\n'), 'typed', {
    ...options,
    language: vocabulary.code,
  });
  const [scenario] = toFeature(reading).scenarios;
  const problem = reading.errors[0]?.message ?? scenario?.slips?.[0]?.message;
  // Its place in a file that does not exist would not help.
  if (problem) throw new UsageError(problem.replace(/^typed:[\d:]+\s*/, '').split('\n')[0]);
  const [step, another] = scenario?.steps ?? [];
  if (!step || another)
    throw new UsageError(
      'This cannot be read as one step. Enter one step at a time, with its table or doc string if it has one.',
    );
  return { ...step, line: 0, templateLine: undefined };
}
