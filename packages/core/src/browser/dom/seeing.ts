// What steps ask about an element's looks.
import { roleNamed } from '../../shared/labels/roles.ts';
import { collapse } from '../../shared/text/wording.ts';
import { withRole } from '../lookup/find-by-words.ts';
import { partsOutside } from '../lookup/elsewhere.ts';
import { descendantsOf } from '../page/flat-tree.ts';
import { withAriaCaches } from '../page/roles.ts';
import { readText } from '../page/shown-text.ts';
import { Sight } from '../page/sight.ts';
import { isRealistic } from '../scenario/realism.ts';

/**
 * What keeps a person from seeing the element, if anything does. Without `realistic`, only
 * `display` and `visibility` count.
 * @example whyHidden(toast); // '<div class="toast"> has opacity: 0'
 */
export function whyHidden(element: Element): string | undefined {
  const sight = new Sight();
  if (!isRealistic()) return sight.whyUndrawn(element);
  return sight.faceOf(element) ? undefined : sight.whyHidden(element);
}

/**
 * The text that is shown in an element, with whitespace collapsed: in the letter case of the markup,
 * then in that of the screen.
 */
export function shownText(element: Element): [markup: string, screen: string] {
  return readText(element, new Sight(), { tidy: collapse });
}

/** The parts of the page that the app has put outside the test root, such as a toast in the body. */
export function findOutsideRoot(): Element[] {
  return partsOutside();
}

/**
 * The shown elements of a role, among an element and those in it.
 * @example findAllByRole('list item', menu);
 */
export function findAllByRole(role: string, element: Element): HTMLElement[] {
  const known = roleNamed(role);
  if (!known) throw new Error(`"${role}" is not a role.`);
  const candidates = [element, ...descendantsOf(element)];
  return withAriaCaches(() => withRole(candidates, known, new Sight())) as HTMLElement[];
}
