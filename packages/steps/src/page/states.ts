// The states of an element, native or by ARIA, and which elements can have each.
import { describeElement, quoteLabel, type Target } from '@ember-yadda/core/step-kit';
import { CHECKABLE, stateOf } from './checkable.ts';
import { isTag } from './controls.ts';
import { holderOf, referencedBy, withRoles } from './holders.ts';

export interface StateRule {
  /** The elements that can have it. */
  holders: string;
  /** What gives an element this state, for a message. */
  needs: string;
  isIn(this: void, holder: HTMLElement): boolean;
}

export const FIELDS = `select, textarea, input:not([type=button], [type=submit], [type=reset], [type=image], [type=hidden]), [contenteditable], ${withRoles(
  'checkbox combobox listbox radiogroup searchbox slider spinbutton switch textbox',
)}`;

const eitherWay = (name: string): string => `[${name}=true], [${name}=false]`;
const isSet = (value: string | null): boolean => !['', 'false', null].includes(value);
const isNatively = (element: Element, name: string): boolean => Reflect.get(element, name) === true;

/** A group of radio buttons and a combo box may say it on themselves, or on their inputs. */
function partsOf(field: HTMLElement): HTMLElement[] {
  const group =
    field.matches('input[type=radio]') && field.closest<HTMLElement>('[role=radiogroup]');
  return [field, ...(group ? [group] : field.querySelectorAll<HTMLElement>('input'))];
}

function isInvalid(field: HTMLElement): boolean {
  if (isTag(field, 'form')) return [...field.querySelectorAll<HTMLElement>(FIELDS)].some(isInvalid);
  const said = partsOf(field).find(({ ariaInvalid }) => ariaInvalid);
  return said ? isSet(said.ariaInvalid) : partsOf(field).some((one) => one.matches(':invalid'));
}

function isSelected(element: HTMLElement): boolean {
  if (isTag(element, 'option')) return element.selected;
  if (element.matches(CHECKABLE)) return stateOf(element) === true;
  return (element.ariaSelected ?? element.ariaChecked) === 'true';
}

const expanded: StateRule = {
  holders: `details, details > summary, ${eitherWay('aria-expanded')}`,
  needs: 'a <details>, or aria-expanded="true" or "false"',
  isIn: (one) =>
    one.matches('details, summary') ? one.closest('details')!.open : one.ariaExpanded === 'true',
};

const pressed: StateRule = {
  holders: `${eitherWay('aria-pressed')}, [aria-pressed=mixed]`,
  needs: 'aria-pressed="true" or "false"',
  isIn: ({ ariaPressed }) => ariaPressed === 'true',
};

const on: StateRule = {
  holders: `${CHECKABLE}, ${pressed.holders}`,
  needs: `a checkbox, a switch, or ${pressed.needs}`,
  isIn: (one) => (one.matches(CHECKABLE) ? stateOf(one) === true : pressed.isIn(one)),
};

const opposite = (rule: StateRule): StateRule => ({ ...rule, isIn: (one) => !rule.isIn(one) });

export const STATES = {
  expanded,
  collapsed: opposite(expanded),
  pressed,
  on,
  off: opposite(on),
  toggled: {
    holders: `${on.holders}, ${expanded.holders}`,
    needs: 'a checkbox, a switch, a <details>, aria-pressed or aria-expanded',
    isIn: (one) => (one.matches(on.holders) ? on : expanded).isIn(one),
  },
  selected: {
    holders: `option, ${withRoles('option tab treeitem')}, ${eitherWay('aria-selected')}, :is(${withRoles('grid treegrid')}) :is(tr, td, ${withRoles('row gridcell')}), ${CHECKABLE}`,
    needs: 'an option, a tab, a checkbox, a radio button, or aria-selected',
    isIn: isSelected,
  },
  current: {
    holders: `[aria-current], a[href], button, tr, td, li:not(:has(a[href], button, [aria-current])), ${withRoles('button cell gridcell link menuitem option row tab treeitem')}`,
    needs: 'one link, button, item, row or cell, or aria-current',
    isIn: (one) =>
      isSet(one.getAttribute('aria-current') ?? one.closest('li')?.ariaCurrent ?? null),
  },
  required: {
    holders: FIELDS,
    needs: 'a field',
    isIn: (field) =>
      partsOf(field).some((one) => isNatively(one, 'required') || one.ariaRequired === 'true'),
  },
  'read-only': {
    holders: `${FIELDS}, ${eitherWay('aria-readonly')}`,
    needs: 'a field',
    isIn: (field) =>
      isNatively(field, 'readOnly') ||
      field.ariaReadOnly === 'true' ||
      field.contentEditable === 'false',
  },
  invalid: { holders: `form, ${FIELDS}`, needs: 'a field or a form', isIn: isInvalid },
} satisfies Record<string, StateRule>;

export type StateName = keyof typeof STATES;

const EXPANDING: StateName[] = ['expanded', 'collapsed', 'toggled'];

/** The control that expands a panel. */
function openerOf(panel: HTMLElement): HTMLElement | undefined {
  if (panel.id === '' || panel.matches(STATES.toggled.holders)) return undefined;
  const tree = panel.getRootNode() as Document | ShadowRoot;
  return [...tree.querySelectorAll<HTMLElement>(expanded.holders)].find((one) =>
    referencedBy(one, 'aria-controls').includes(panel),
  );
}

/** Throws for an element that cannot have the state, since its negation could then never fail. */
export function stateHolderIn(target: Target, state: StateName): Target {
  const { holders, needs } = STATES[state];
  return target.preferring(holders).refine((element) => {
    const holder = (EXPANDING.includes(state) && openerOf(element)) || holderOf(element, holders);
    if (holder) return holder;
    throw new Error(
      `${quoteLabel(target.label)} cannot be ${state}: it is ${describeElement(element)}. This step needs ${needs}.`,
    );
  });
}
