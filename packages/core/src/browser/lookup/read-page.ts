import { findOutsideRoot, frameBodiesIn, isLeftover } from '../dom/beyond-root.ts';
import { readLaidOut } from '../dom/laid-out-text.ts';
import { readText } from '../dom/shown-text.ts';
import { testRootIfAny } from '../dom/test-root.ts';
import { Visibility } from '../dom/visibility.ts';

/** The first reading is most often all that is needed. A line break parts the element from its frames. */
export function* readWithin(element: Element): Iterable<string> {
  const visibility = new Visibility();
  const outside = element === testRootIfAny() ? findOutsideRoot() : [];
  const parts = [...outside, ...frameBodiesIn([element, ...outside], visibility)];
  const joined = (readings: string[][]): string[] =>
    [0, 1].map((at) => readings.flatMap((ways) => ways[at] || []).join('\n'));
  yield* joined([
    readText(element, visibility),
    ...parts.map((part) => readText(part, visibility, { isLeftOut: isLeftover })),
  ]);
  yield* joined([
    readLaidOut(element, visibility),
    ...parts.map((part) => readLaidOut(part, visibility, isLeftover)),
  ]);
}
