import { isOneTypoApart } from '../text/nearest.ts';
import { BUILT_IN_ANNOTATIONS } from './built-in-annotations.ts';

/** A warning, if `name` is one typo away from a built-in annotation or one in the app's keys. */
export function explainMistypedAnnotation(name: string, appKeys: string[]): string | undefined {
  const ownNames = appKeys.flatMap((key) => key.match(/(?<=@)[^\s()=]+|^[^\s()@*]+$/g) ?? []);
  const known = [...BUILT_IN_ANNOTATIONS, ...ownNames];
  if (known.some((other) => other.toLowerCase() === name.toLowerCase())) return undefined;
  const meant = known.find((other) => isOneTypoApart(name, other));
  return meant && `@${name} has no effect. Did you mean @${meant}?`;
}
