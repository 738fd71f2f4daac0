// What can be wrong with a feature apart from its steps.
import {
  AnnotationError,
  controlsIn,
  explainMistypedAnnotation,
  scenariosOf,
  type Annotation,
} from '@ember-yadda/core/-private/analysis';
import type { Reading } from '@ember-yadda/core/-private/reader';
import type { Finding } from '../finding.ts';
import type { SourceText } from '../place.ts';

export function syntaxErrorsIn({ errors }: Reading, source: SourceText): Finding[] {
  return errors.map(({ line, column, reason }) => ({
    rule: 'syntax',
    place: {
      file: source.file,
      line,
      column,
      length: Math.max(source.lineAt(line).length - column + 1, 0),
    },
    message: reason,
  }));
}

export function duplicateTitlesIn({ document }: Reading, source: SourceText): Finding[] {
  const lines = new Map<string, number>();
  return (document ? scenariosOf(document) : []).flatMap(
    ({ scenario: { name, location } }): Finding[] => {
      const earlier = lines.get(name);
      if (earlier === undefined) lines.set(name, location.line);
      if (earlier === undefined || name === '') return [];
      const message = `The scenario on line ${earlier} is called "${name}" too. Give each scenario its own title, so that reports can tell them apart.`;
      return [{ rule: 'duplicate-title', place: source.placeOn(location.line, name), message }];
    },
  );
}

/** @param keys Those of the app's annotations file. */
export function mistypedAnnotationsIn(
  annotations: Annotation[],
  keys: string[],
  source: SourceText,
): Finding[] {
  return annotations.flatMap(({ name, line }): Finding[] => {
    const message = explainMistypedAnnotation(name, keys);
    return message
      ? [{ rule: 'mistyped-annotation', place: source.placeOn(line, `@${name}`), message }]
      : [];
  });
}

export function brokenAnnotationsIn(
  annotations: Annotation[],
  appKeys: string[],
  source: SourceText,
): Finding[] {
  try {
    controlsIn(annotations, appKeys);
    return [];
  } catch (error) {
    if (!(error instanceof AnnotationError)) throw error;
    const { line, name } = error.annotation;
    return [
      {
        rule: 'broken-annotation',
        place: source.placeOn(line, `@${name}`),
        message: error.message,
      },
    ];
  }
}
