// What is wrong with the app's own definitions, seen across all its steps files.
import { join } from 'node:path';
import { explainUnknownTerms, readableKey } from '@ember-yadda/core/-private/analysis';
import type { AppAnalysis } from '../app-analysis.ts';
import { idOf, type Entry } from '../evaluate/values.ts';
import type { Finding } from '../finding.ts';
import { remember } from '../../storage/remember.ts';
import { definitionsIn } from '../steps/describe-definition.ts';
import { GherkinStep } from '../steps/gherkin-model.ts';
import { hasUnknownTerm } from '../steps/stand-ins.ts';
import type { StepSet } from '../steps/step-set.ts';
import { doubtAboutSet } from './check-feature.ts';
import { checkSteps } from './check-steps.ts';

export function duplicateDefinitions(sets: StepSet[], app: AppAnalysis): Finding[] {
  const { sources } = app;
  const live = new Set(
    sets.flatMap(({ entries }) => [...entries.values()]).map(({ place }) => sources.nameOf(place)),
  );
  const duplicate = ({ place }: Entry, message: string): Finding[] =>
    sources.isOwn(place.file) ? [{ rule: 'duplicate-definition', place, message }] : [];

  return sets.flatMap(({ replaced, matchers, entries }) => {
    const first = new Map<string, Entry>();
    return [
      // One that a single feature's steps file replaces still serves the other features.
      ...[...replaced].flatMap(([earlier, later]) =>
        live.has(sources.nameOf(earlier.place))
          ? []
          : duplicate(
              earlier,
              `This definition never runs: ${sources.nameOf(later.place)} has the same key and replaces it. Remove one of the two.`,
            ),
      ),
      ...matchers
        .flatMap(({ definitions }) => definitions)
        .flatMap((definition) => {
          const entry = entries.get(definition.key);
          if (!entry || definition.package || hasUnknownTerm(definition)) return [];
          const twin = remember(
            first,
            `${definition.keyword} ${definition.forms[0].regex.source}`,
            () => entry,
          );
          return twin === entry
            ? []
            : duplicate(
                entry,
                `This matches the same steps as ${sources.nameOf(twin.place)}. Remove one of the two definitions, or change its pattern.`,
              );
        }),
    ];
  });
}

export function unknownTerms(sets: StepSet[], app: AppAnalysis): Finding[] {
  // Code that we cannot follow may define any term.
  const known = sets.filter(({ gaps }) => gaps.length === 0);
  return known.flatMap(({ matchers, entries, findings }) =>
    matchers.flatMap(({ definitions }) =>
      definitions.flatMap((definition) => {
        const place = entries.get(definition.key)?.place;
        // A broken definition is compiled without its terms, and has an error already.
        if (!place || !app.sources.isOwn(place.file) || findings.some((one) => one.place === place))
          return [];
        return explainUnknownTerms(definition, definitions).map((message): Finding => ({
          rule: 'unknown-term',
          place,
          message,
        }));
      }),
    ),
  );
}

/** The steps in `.steps` files, apart from those that wait for a placeholder's text. */
export function brokenBodies(sets: StepSet[], app: AppAnalysis): Finding[] {
  const bodies = new Map<GherkinStep, StepSet[]>();
  for (const set of sets)
    for (const { value } of set.entries.values())
      if (value instanceof GherkinStep) remember(bodies, value, () => []).push(set);

  return [...bodies].flatMap(([{ body }, users]) => {
    const { source } = app.read(join(app.sources.root, body.path));
    const steps = body.steps.filter((step) => !/<\w+>/.test(JSON.stringify(step)));
    const [first = [], ...others] = users.map((set) =>
      checkSteps(steps, { source, path: body.path, set, doubt: doubtAboutSet(set, app) }),
    );
    // Where only some steps files lack a step, the features that run it say so.
    return first.filter(({ place }) =>
      others.every((found) => found.some((other) => other.place.line === place.line)),
    );
  });
}

export function unusedDefinitions(
  sets: StepSet[],
  unused: Set<string>,
  app: AppAnalysis,
): Finding[] {
  return definitionsIn(sets)
    .filter((entry) => app.sources.isOwn(entry.place.file) && unused.has(idOf(entry)))
    .map(({ key, place }) => ({
      rule: 'unused-definition',
      place,
      message: `No step uses "${readableKey(key)}".`,
    }));
}
