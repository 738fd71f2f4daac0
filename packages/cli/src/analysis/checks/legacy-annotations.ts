// A legacy yadda-annotations file decides what runs, usually by settings that only a run knows.
import type { Annotation } from '@ember-yadda/core/-private/analysis';
import type { AppAnalysis } from '../app-analysis.ts';
import type { StepSet } from '../steps/step-set.ts';

export function legacyFileMentions({ name }: Annotation, app: AppAnalysis): boolean {
  const file = app.legacyAnnotations();
  const words = file
    ? app.sources
        .text(file)
        .text.toLowerCase()
        .split(/[^\w-]+/)
    : [];
  return words.includes(name.toLowerCase());
}

/** Our annotations mean nothing to a feature with chained steps of its own, unless the file knows them. */
export function annotationsInForce(
  annotations: Annotation[],
  set: StepSet,
  app: AppAnalysis,
): Annotation[] {
  const isLegacy =
    set.chained.length > 0 && !app.sources.pathOf(set.file).startsWith('tests/yadda/');
  return isLegacy && app.legacyAnnotations()
    ? annotations.filter((one) => legacyFileMentions(one, app))
    : annotations;
}

export function doubtAboutAnnotations(
  annotations: Annotation[],
  app: AppAnalysis,
): string | undefined {
  const file = app.legacyAnnotations();
  const cause = file && annotations.find(({ name }) => !/^setup\w*test$/i.test(name));
  return cause ? `${app.sources.pathOf(file)} may skip it for its @${cause.name}` : undefined;
}
