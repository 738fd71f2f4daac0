// The scenario that `ember-yadda try` runs before it gives the prompt.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  findAppFiles,
  scenariosOf,
  skipReasonIn,
  type Annotation,
  type Scenario,
} from '@ember-yadda/core/-private/events';
import { loadOptions } from '@ember-yadda/core/-private/reader';
import { UsageError } from '../command-line/usage-error.ts';
import { readFeatureFile, type Case, type FeatureFile } from '../select/app-features.ts';
import { featuresToLoad } from '../select/find-features.ts';
import { casesAtLine, type Target } from '../select/targets.ts';

const STAND_IN = 'tests/acceptance/ember-yadda-try.feature';

export interface StartingPoint {
  case: Case;
  /** Removes the file that was written for the build, if one was. */
  cleanUp(this: void): void;
}

/** These say whether and how often a scenario runs, and would keep it from the prompt. */
export function withoutRunControls(annotations: Annotation[]): Annotation[] {
  return annotations.filter(
    (one) => !skipReasonIn([one]) && !/^(?:only|fail|bug|retry)$/i.test(one.name),
  );
}

/** The page gets this in place of the feature that was built. */
function cutDown(one: Case, change: Partial<Scenario>, inherited: Annotation[]): Case {
  const { title, line, steps, slips, annotations } = { ...one.scenario, ...change };
  const scenario = { title, line, steps, slips, description: [] };
  const scenarios = [{ ...scenario, annotations: withoutRunControls(annotations) }];
  const feature = {
    ...one.file.feature,
    annotations: withoutRunControls(inherited),
    description: [],
    scenarios,
  };
  const pickle = { ...one.pickle, steps: one.pickle.steps.slice(0, steps.length) };
  return { file: { ...one.file, feature }, scenario: scenarios[0]!, pickle };
}

function readable(root: string, path: string): FeatureFile {
  const file = readFeatureFile(root, path, loadOptions(root));
  const [error] = file.reading.errors;
  if (error) throw new UsageError(`${path} cannot be read.\n${error.message}`);
  return file;
}

function atTarget(root: string, { path, lines: [line, another] }: Target): Case {
  if (another || !featuresToLoad(root).includes(path))
    throw new UsageError(
      'Name only one feature, with at most one line number, as in tests/acceptance/orders.feature:12.',
    );
  const file = readable(root, path);
  const { annotations } = file.feature;
  const placed = scenariosOf(file.reading.document!);
  const firstLine = placed[0]!.scenario.tags[0]?.location.line ?? placed[0]!.scenario.location.line;
  if (line === undefined || line < firstLine) {
    const [one] = line === undefined ? file.cases : casesAtLine(file, line);
    const { children } = file.reading.document!.feature!;
    const background = children.flatMap((child) => child.background?.steps ?? []);
    // The line of a heading takes in all of the Background.
    const end = line !== undefined && line >= (background[0]?.location.line ?? 0) ? line : Infinity;
    const steps = one!.scenario.steps
      .slice(0, background.length)
      .filter((step) => step.line <= end);
    return cutDown(one!, { steps, annotations: [], slips: undefined }, annotations);
  }
  const [one] = casesAtLine(file, line);
  const { steps } = one!.scenario;
  const own = placed.find(({ scenario }) => one!.pickle.astNodeIds.includes(scenario.id))!.scenario;
  const isAmongSteps = line >= (own.steps[0]?.location.line ?? Infinity);
  const upToLine = isAmongSteps ? steps.filter((step) => step.line <= line) : steps;
  return cutDown(one!, { steps: upToLine }, annotations);
}

/** A feature's module is what brings the app's steps into the build, so an empty scenario borrows one. */
function inEmptyApp(root: string): StartingPoint {
  const options = loadOptions(root);
  const shared = findAppFiles(root).steps;
  const borrowed = featuresToLoad(root).find(
    (path) =>
      path.startsWith('tests/acceptance/') &&
      findAppFiles(root, path).steps === shared &&
      readFeatureFile(root, path, options).reading.errors.length === 0,
  );
  const file = join(root, STAND_IN);
  const isWritten = !borrowed && !existsSync(file);
  let isLeft = isWritten;
  const cleanUp = (): void => {
    if (isLeft) rmSync(file, { force: true });
    isLeft = false;
  };
  if (isWritten) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, '# language: en\nFeature: Trying steps\n');
    process.once('exit', cleanUp);
  }
  const [one] = readable(root, borrowed ?? STAND_IN).cases;
  const empty = { title: 'Trying steps', steps: [], annotations: [], slips: undefined };
  return { case: cutDown(one!, empty, []), cleanUp };
}

export function startingPoint(root: string, target?: Target): StartingPoint {
  return target ? { case: atTarget(root, target), cleanUp() {} } : inEmptyApp(root);
}
