// What the app shows outside the test root, such as a toast in the body, and in frames.
import { descendantsOf } from './flat-tree.ts';
import { documentIn } from './frames.ts';
import { FRAMEWORK_UI, testRootIfAny } from './test-root.ts';
import { Visibility } from './visibility.ts';

function partsBeside(root: Element | null, parent: Element): Element[] {
  return [...parent.children].flatMap((child) => {
    if (child === root || child.matches(`${FRAMEWORK_UI}, script, style, link`)) return [];
    return root && child.contains(root) ? partsBeside(root, child) : [child];
  });
}

/** The parts of the page that the app has put outside the test root, such as a toast in the body. */
export function findOutsideRoot(): Element[] {
  const root = testRootIfAny();
  return root instanceof Element && root !== document.body ? partsBeside(root, document.body) : [];
}

let leftovers = new Map<Element, string>();

/** As a scenario starts. A toast that an earlier one has left in the body must not make a check pass. */
export function noteLeftovers(): void {
  if (!globalThis.document?.body) return;
  const visibility = new Visibility();
  const shown = partsBeside(document.getElementById('ember-testing'), document.body)
    .flatMap((part) => [part, ...descendantsOf(part)])
    .filter((one) => !visibility.whyHidden(one));
  leftovers = new Map(shown.map((one) => [one, one.textContent]));
}

export function isLeftover(element: Element): boolean {
  return leftovers.has(element) && leftovers.get(element) === element.textContent;
}

/** The bodies of the shown frames among and in the elements, and of those in them. */
export function frameBodiesIn(scopes: ParentNode[], visibility: Visibility): Element[] {
  const frames = scopes.flatMap((scope) => [scope as Element, ...scope.querySelectorAll('iframe')]);
  const bodies = [...new Set(frames)].flatMap((frame) => {
    const body = documentIn(frame)?.body;
    return body && !visibility.whyHidden(frame) ? body : [];
  });
  return bodies.length > 0 ? [...bodies, ...frameBodiesIn(bodies, visibility)] : [];
}
