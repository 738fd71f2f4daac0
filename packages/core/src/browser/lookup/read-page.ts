import { findOutsideRoot, frameBodiesIn, isLeftover } from '../dom/beyond-root.ts';
import { readLaidOut } from '../dom/laid-out-text.ts';
import { readText } from '../dom/shown-text.ts';
import { testRootIfAny } from '../dom/test-root.ts';
import { Visibility } from '../dom/visibility.ts';

/** The element's own text comes first, and is most often all that is needed. */
export function* readWithin(element: Element): Iterable<string> {
  const visibility = new Visibility();
  yield* readText(element, visibility);
  yield* readLaidOut(element, visibility);
  const outside = element === testRootIfAny() ? findOutsideRoot() : [];
  for (const part of [...outside, ...frameBodiesIn([element, ...outside], visibility)]) {
    yield* readText(part, visibility, { isLeftOut: isLeftover });
    yield* readLaidOut(part, visibility, isLeftover);
  }
}
