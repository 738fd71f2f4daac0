// A label's target: it finds its element anew for each use, and acts on it through the page.
import type { ElementArgument, LabelMatch } from '../../shared/labels/label-match.ts';
import type { Target } from '../../shared/labels/target.ts';
import { editableIn, singlePreferring } from '../lookup/single.ts';
import type { Page } from './page.ts';

const TAKES_TEXT =
  ':read-write, select, textarea, input:not([type=button], [type=submit], [type=reset], [type=image], [type=checkbox], [type=radio]), [role=combobox], [role=listbox]';

interface Narrowing {
  preferred?: string;
  choose?: (element: HTMLElement) => HTMLElement;
  /** For the child of a refined target, whose element no label names. */
  scope?: () => HTMLElement;
}

export function createTarget(page: Page, label: string, narrowing: Narrowing = {}): Target {
  const { preferred, choose = (one) => one, scope } = narrowing;
  const match = (): LabelMatch => (scope ? page.search(label, scope()) : page.matchFor(label));
  const element = (): HTMLElement => choose(singlePreferring(match(), preferred));
  const narrowed = (more: Narrowing): Target =>
    createTarget(page, label, { ...narrowing, ...more });
  const byDefault = (selector?: string): Target => target.preferring(preferred ?? selector);

  const target: Target = {
    label,
    element,
    all: () => page.search(label, scope?.())[0],
    child: (inner) =>
      narrowing.choose
        ? createTarget(page, inner, { scope: element })
        : createTarget(page, `${inner} in ${label}`, { scope }),
    field: () => byDefault().refine((one) => fieldOf(page, one)),
    refine: (next) => narrowed({ choose: (one) => next(choose(one)) }),
    preferring: (selector = TAKES_TEXT) => narrowed({ preferred: selector }),
    inspect: (look) => page.settings.mustBeAwaited(() => page.inspect(() => look(element()))),
    use: (work) =>
      page.settings.mustBeAwaited(() => page.whenPossible(() => work(element()), page.catchUp)),
    click: (options) => byDefault(`:not(${TAKES_TEXT})`).use((one) => page.click(one, options)),
    hover: () => target.use((one) => page.hover(one)),
    dragTo: (destination) => target.use((one) => page.drag(one, () => destination.element())),
    focus: () => byDefault().use((one) => page.focus(one)),
    press: (chord, only) => byDefault().use((one) => page.press(chord, { element: one, only })),
    type: (text) => target.field().use((field) => page.type(field, text)),
    fill: (text) => target.field().use((field) => page.fill(field, text)),
  };
  return target;
}

function fieldOf({ labelRules }: Page, element: HTMLElement): HTMLElement {
  const label = element.querySelector('input, select, textarea') ? null : element.closest('label');
  // The element may be a label, or a text in one.
  const labelled = !element.matches(TAKES_TEXT) && label?.control;
  return editableIn(labelled || element, labelRules);
}

/** What `$element` yields. It still compares equal to a plain array, as the methods are hidden. */
export function elementArgument(page: Page, label: string): ElementArgument {
  const match = page.search(label);
  for (const [name, value] of Object.entries(page.find(label)) as [string, unknown][])
    Object.defineProperty(match, name, { value });
  return match as ElementArgument;
}
