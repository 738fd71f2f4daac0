// Adds a scenario to a feature. The file is only appended to, and only if it then reads as it should.
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  annotationsNamed,
  asWritten,
  findAppFiles,
  impliedKinds,
  isFeature,
  scenariosOf,
  setUpFor,
  type Annotation,
  type Feature,
  type Scenario,
  type Step,
} from '@ember-yadda/core/-private/events';
import {
  loadOptions,
  readFeature,
  toFeature,
  vocabularyOf,
  type Reading,
  type Vocabulary,
} from '@ember-yadda/core/-private/reader';
import { UsageError } from '../command-line/usage-error.ts';
import { shownPath } from '../formats/terminal-text.ts';
import type { Case } from '../select/app-features.ts';
import { pathFrom } from '../storage/files.ts';
import { featureLine, keywordFor, linesOf, scenarioLine } from './gherkin-text.ts';
import { withoutRunControls } from './starting-point.ts';

interface Saving {
  root: string;
  file: string;
  title?: string;
  steps: Step[];
  /** The scenario in whose set-up the steps have run. */
  from: Case;
}

const wordsOf = ({ text, docString, table }: Step): unknown[] => [text, docString, table];
const isSame = (one: Step[], other: Step[]): boolean =>
  isDeepStrictEqual(one.map(wordsOf), other.map(wordsOf));

function titleFor(file: string): string {
  const words = parse(file).name.replace(/[-_\s]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function unusedTitle(wanted: string, { scenarios }: Feature): string {
  let title = wanted;
  for (let count = 2; scenarios.some((one) => one.title === title); count++)
    title = `${wanted} ${count}`;
  return title;
}

/** Of a scenario's heading and of its steps, as the file's last scenario has them. */
function indentsIn({ document, text }: Reading): [heading: string, step: string] {
  const { scenario } = scenariosOf(document!).at(-1) ?? {};
  const indentOf = (line?: number): string | undefined =>
    line ? /^[ \t]*/.exec(text.split('\n')[line - 1]!)![0] : undefined;
  const heading = indentOf(scenario?.location.line) ?? '  ';
  return [heading, indentOf(scenario?.steps[0]?.location.line) ?? `${heading}  `];
}

/** Those that the steps have run with, unless the feature gives them anyway. */
function tagLinesFor({ file, scenario }: Case, path: string, given: Annotation[]): string[] {
  const all = withoutRunControls([...file.feature.annotations, ...scenario.annotations]);
  const needed = all.filter((one) => annotationsNamed(all, one.name).includes(one));
  const lacking = needed.filter((one) => !given.map(asWritten).includes(asWritten(one)));
  const setUp = setUpFor(file.feature.path, all);
  const hasSetUp = setUpFor(path, [...given, ...lacking]) === setUp;
  const tags = [...lacking.map(asWritten), ...(hasSetUp ? [] : [`@${setUp}`])];
  return tags.length === 0 || tags.some((tag) => /\s/.test(tag)) ? tags : [tags.join(' ')];
}

/** Without its first steps. An And does not open a scenario, and the feature may be in another language. */
function stepsFrom(start: number, steps: Step[], vocabulary: Vocabulary): Step[] {
  const kinds = impliedKinds(steps);
  return steps.slice(start).map((step, at) => {
    const kind = at === 0 ? kinds[start]! : step.kind;
    const fits = step.kind === 'None' || vocabulary.keywords[step.keyword] === kind;
    return fits ? step : { ...step, kind, keyword: keywordFor(kind, vocabulary) };
  });
}

/** How the saved scenario will run otherwise than its steps have run here. */
function remarksOn(
  { root, from }: Saving,
  path: string,
  hasOtherBackground: boolean,
  annotations: Annotation[],
): string[] {
  const own = withoutRunControls([...from.file.feature.annotations, ...from.scenario.annotations]);
  const others = annotations.filter(({ name }) => annotationsNamed(own, name).length === 0);
  const [used, wanted] = [from.file.feature.path, path].map((one) => findAppFiles(root, one).steps);
  return [
    !isFeature(path) && "It is not under the app's tests/, so no run will find it there.",
    hasOtherBackground &&
      "The feature's Background will run before these steps, and it did not run at this prompt.",
    others.length > 0 &&
      `The scenario will also inherit ${others.map(asWritten).join(' ')} from the feature, which did not apply at this prompt.`,
    used !== wanted && `That feature takes its steps from ${wanted}, and these came from ${used}.`,
  ].filter((remark) => remark !== false);
}

/** Gives the scenario's line. Throws a `UsageError` where it cannot be added as it is. */
export function saveScenario(saving: Saving): { line: number; remarks: string[] } {
  const { root, file, steps, from } = saving;
  const [path, options] = [pathFrom(root, file), loadOptions(root)];
  const refusal = (why: string): UsageError =>
    new UsageError(`Nothing is saved, and ${shownPath(file)} is unchanged. ${why}`);
  const held = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  const before = readFeature(held, path, options);
  if (before.errors[0]) throw refusal(`It cannot be read:\n${before.errors[0].message}`);

  const [old, vocabulary] = [toFeature(before), vocabularyOf(before.language)];
  const title = unusedTitle(saving.title ?? titleFor(file), old);
  const [headingIndent, stepIndent] = indentsIn(before);
  const textFor = (tags: string[], own: Step[]): string =>
    [
      ...(/[^\n]$/.test(before.text) ? [''] : []),
      ...(before.document?.feature ? [] : [featureLine(titleFor(file), vocabulary)]),
      ...(before.document?.feature && before.text.endsWith('\n\n') ? [] : ['']),
      ...[...tags, scenarioLine(title, vocabulary)].map((line) => headingIndent + line),
      ...own.flatMap(linesOf).map((line) => line && stepIndent + line),
      '',
    ].join(held.includes('\r\n') ? '\r\n' : '\n');
  const readBack = (text: string, own: Step[]): Scenario => {
    const after = readFeature(Buffer.concat([held, Buffer.from(text)]), path, options);
    const { scenarios, annotations } = toFeature(after);
    const added = scenarios.find((one) => one.title === title);
    const others = scenarios.filter((one) => one !== added);
    const isIntact = added && !added.slips && isSame(added.steps.slice(-own.length), own);
    if (isIntact && isDeepStrictEqual(others, old.scenarios))
      return { ...added, annotations: [...annotations, ...added.annotations] };
    throw refusal(
      'Adding the steps would change how the file is read, for example because it is in another dialect or is not UTF-8. Save them to a new file.',
    );
  };

  // What a scenario inherits at that place shows best by reading one there.
  const probe = stepsFrom(0, [{ keyword: '', kind: 'Given', text: 'a step', line: 0 }], vocabulary);
  const inherited = readBack(textFor([], probe), probe);
  const background = inherited.steps.slice(0, -1);
  const hasRunBackground = isSame(steps.slice(0, background.length), background);
  const own = stepsFrom(hasRunBackground ? background.length : 0, steps, vocabulary);
  if (own.length === 0) throw refusal('No step has passed yet, beyond those of its Background.');
  const text = textFor(tagLinesFor(from, path, inherited.annotations), own);
  const { line } = readBack(text, own);
  mkdirSync(dirname(file), { recursive: true });
  appendFileSync(file, text);
  return { line, remarks: remarksOn(saving, path, !hasRunBackground, inherited.annotations) };
}
