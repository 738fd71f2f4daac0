// Looks up the annotations that a scenario has or inherits.
import type { Annotation } from '../model/feature.ts';

/** Those of one name. A scenario's replace its rule's, and a rule's replace its feature's. */
export function annotationsNamed(annotations: Annotation[], name: string): Annotation[] {
  let found: Annotation[] = [];
  let inherited = false;
  annotations.forEach((annotation, at) => {
    // A header line stands between the annotations of one level and those of the next.
    if (annotation.line > (annotations[at - 1]?.line ?? 0) + 1) inherited = true;
    if (annotation.name.toLowerCase() !== name.toLowerCase()) return;
    found = inherited ? [annotation] : [...found, annotation];
    inherited = false;
  });
  return found;
}

/** The last annotation that has one of the lower-case names. */
export function findAnnotation(
  annotations: Annotation[],
  ...names: string[]
): Annotation | undefined {
  return annotations.findLast(({ name }) => names.includes(name.toLowerCase()));
}

/** `true` without a value, and parsed where the value is JSON. */
export function valueOf({ value }: Annotation): unknown {
  try {
    return value === undefined ? true : JSON.parse(value);
  } catch {
    return value;
  }
}

export function asWritten({ name, value }: Annotation): string {
  return value === undefined ? `@${name}` : `@${name}=${value}`;
}
