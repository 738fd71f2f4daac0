// Looks up the annotations that a scenario has or inherits.
import type { Annotation } from '../model/feature.ts';

/** Those of one name. A scenario's replace its rule's, and a rule's replace its feature's. */
export function annotationsNamed(annotations: Annotation[], name: string): Annotation[] {
  const named = annotations.filter((one) => one.name.toLowerCase() === name.toLowerCase());
  return named.filter(({ ownerLine }) => ownerLine === named.at(-1)?.ownerLine);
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

/** The annotations that the keys of the app's annotations file speak of. */
export function namesInKeys(keys: string[]): string[] {
  return keys.flatMap((key) => key.match(/(?<=@)[^\s()=]+|^[^\s()@*]+$/g) ?? []);
}
