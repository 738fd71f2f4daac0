// From a definition, or from one of its steps, to all of its steps.
import { parseStep, type Step } from '@ember-yadda/core/-private/analysis';
import type { Location } from 'vscode-languageserver';
import type { AppAnalysis } from '../analysis/app-analysis.ts';
import { idOf, type Entry } from '../analysis/evaluate/values.ts';
import type { Place } from '../analysis/place.ts';
import { GherkinStep } from '../analysis/steps/gherkin-model.ts';
import type { StepSet } from '../analysis/steps/step-set.ts';
import { traceStep, traceSteps } from '../analysis/steps/trace-step.ts';
import { locationOf } from './ranges.ts';

interface Use {
  place: Place;
  /** The definitions that the step matches, and those that they are aliases of. */
  entries: Entry[];
}

function withTargets(entries: Entry[], set: StepSet): Entry[] {
  const all = new Set(entries);
  for (const { value } of all) {
    const target = typeof value === 'string' && set.entries.get(value);
    if (target) all.add(target);
  }
  return [...all];
}

function* usesIn(
  steps: Step[],
  file: string,
  set: StepSet,
  app: AppAnalysis,
  running: Entry[] = [],
): Generator<Use> {
  for (const [at, { entries, body }] of traceSteps(steps, set).entries()) {
    const place = app.read(file).source.placeOn(steps[at]!.line);
    const all = withTargets(entries, set);
    yield { place, entries: all };
    // With its arguments filled in, a step of a `.steps` file may match what it does not as written.
    const owner = all.find(({ value }) => value instanceof GherkinStep);
    if (body && owner && !running.includes(owner))
      yield* usesIn(body.steps, owner.place.file, set, app, [...running, owner]);
  }
}

function* allUses(app: AppAnalysis, sets: StepSet[]): Generator<Use> {
  for (const file of app.features()) {
    const set = app.stepSetOf(file);
    if (typeof set === 'string') continue;
    for (const { steps } of app.read(file).feature.scenarios) yield* usesIn(steps, file, set, app);
  }
  const keywords = app.keywords();
  for (const set of sets) {
    for (const { value, place } of set.entries.values())
      if (value instanceof GherkinStep) yield* usesIn(value.body.steps, place.file, set, app);
    for (const { text, place } of app.calls().runs)
      yield { place, entries: withTargets(traceStep(parseStep(text, keywords), set).entries, set) };
  }
}

/** @param line Counts from 1. */
export function referencesAt(
  app: AppAnalysis,
  file: string,
  line: number,
  includeDeclaration: boolean,
): Location[] {
  const isHere = ({ place }: { place: Place }): boolean =>
    place.file === file && place.line === line;
  const sets = app.stepSetsOf([undefined, ...app.features()]);
  const defined = sets.flatMap(({ entries }) => [...entries.values()].filter(isHere));
  if (defined.length === 0 && !app.isGherkin(file)) return [];

  const uses = [...allUses(app, sets)];
  const asked = [...defined, ...uses.filter(isHere).flatMap(({ entries }) => entries.slice(0, 1))];
  const ids = new Set(asked.map(idOf));
  const found = uses.filter(({ entries }) => entries.some((entry) => ids.has(idOf(entry))));
  const places = [...(includeDeclaration ? asked : []), ...found].map(({ place }) => place);
  return [...new Map(places.map((place) => [JSON.stringify(place), place])).values()].map(
    locationOf,
  );
}
