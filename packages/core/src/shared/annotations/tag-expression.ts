import { parse } from '@cucumber/tag-expressions';
import type { Annotation } from '../model/feature.ts';
import { asWritten } from './annotations.ts';

export type TagTest = (annotations: Annotation[]) => boolean;

/** Ignores letter case. `@locale` matches any value, `@locale=de` that one. Throws if malformed. */
export function compileTagExpression(expression: string): TagTest {
  const bare = expression
    .match(/(?:\\.|[^\s()])+/g)
    ?.find((word) => !/^(?:@|(?:and|or|not)$)/i.test(word));
  // `not slow` would otherwise select every scenario.
  if (bare)
    throw new Error(`In the tag expression "${expression}", "${bare}" must be written @${bare}.`);
  const node = parse(expression.toLowerCase());
  return (annotations) =>
    node.evaluate(
      annotations.flatMap((one) => [`@${one.name}`.toLowerCase(), asWritten(one).toLowerCase()]),
    );
}
