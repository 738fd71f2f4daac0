import { loseTrackOfValues } from './lose-track.ts';
import { Closure, Model, Unknown, type Site, type Value } from './values.ts';

// Together these end a recursion soon, however it branches.
const DEEPEST_CALL = 40;
const MOST_CALLS = 50_000;
let [depth, calls] = [0, 0];

export function call(callee: Value, args: Value[], site: Site, receiver?: Value): Value {
  if (callee instanceof Model) return callee.call(args, site);
  if (depth === 0) calls = 0;
  const canFollow =
    callee instanceof Closure &&
    !callee.node.async &&
    !callee.node.generator &&
    site.node.type !== 'NewExpression' &&
    depth < DEEPEST_CALL &&
    calls++ < MOST_CALLS;
  if (!canFollow) {
    const cause = new Unknown(site, 'This call cannot be analysed without running it.');
    return loseTrackOfValues([callee, receiver, ...args], cause);
  }
  depth++;
  try {
    return callee.enter(args, receiver);
  } finally {
    depth--;
  }
}
