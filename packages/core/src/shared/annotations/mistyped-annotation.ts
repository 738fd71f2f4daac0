import { isOneTypoApart } from '../text/nearest.ts';
import { namesInKeys } from './annotations.ts';
import { BUILT_IN_ANNOTATIONS } from './built-in-annotations.ts';

/** A warning, if `name` is one typo away from a built-in annotation or one in the app's keys. */
export function explainMistypedAnnotation(name: string, appKeys: string[]): string | undefined {
  const known = [...BUILT_IN_ANNOTATIONS, ...namesInKeys(appKeys)];
  if (known.some((other) => other.toLowerCase() === name.toLowerCase())) return undefined;
  const meant = known.find((other) => isOneTypoApart(name, other));
  return meant && `@${name} has no effect. Did you mean @${meant}?`;
}
