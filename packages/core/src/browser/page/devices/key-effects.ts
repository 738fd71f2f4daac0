// What a browser does on a key, and user-event does not.
import { focusable, tabbable } from '../../libraries.ts';
import type { KeyInput } from '../../../shared/model/link.ts';
import { needsLink } from '../../link/link.ts';
import { descendantsOf, focusedElement } from '../../dom/flat-tree.ts';
import { FRAMEWORK_UI } from '../../dom/test-root.ts';
import { isA } from '../../dom/frames.ts';

const STEPPED =
  'select, input:is([type=number], [type=range], [type=date], [type=time], [type=datetime-local], [type=month], [type=week])';

function lastOpen(selector: string): HTMLElement | undefined {
  return descendantsOf(document).findLast((one) => one.matches(selector)) as
    HTMLElement | undefined;
}

export function moveFocus(by: 1 | -1): void {
  const scope = lastOpen(':modal') ?? document.body;
  const focused = focusedElement() as HTMLElement;
  const isApps = (one: Element): boolean => !one.closest(FRAMEWORK_UI);
  const stops = tabbable(scope, { getShadowRoot: true }).filter(isApps);
  // An element that is no stop itself still has its place among the others.
  const order = stops.includes(focused) ? stops : focusable(scope, { getShadowRoot: true });
  const at = order.indexOf(focused);
  // Where nothing has the focus, a browser goes on from the last click.
  const mark = at < 0 ? getSelection()?.anchorNode : undefined;
  const isPast = (one: Element): boolean =>
    !!mark && (mark.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_FOLLOWING) > 0;
  const split = at >= 0 ? at : order.some(isPast) ? order.findIndex(isPast) : undefined;
  const onward = by === 1 ? order.slice(at >= 0 ? at + 1 : split) : order.slice(0, split).reverse();
  const next = onward.find((one) => stops.includes(one));
  if (!next) return focused.blur();
  next.focus();
  if (isA(next, HTMLInputElement)) next.select();
}

function closeTopmost(): void {
  const open = lastOpen(':is(:popover-open):not([popover=manual])') ?? lastOpen('dialog:modal');
  if (!isA(open, HTMLDialogElement) || open.popover) return open?.hidePopover();
  if (
    open.getAttribute('closedby') !== 'none' &&
    open.dispatchEvent(new Event('cancel', { cancelable: true }))
  )
    open.close();
}

/** user-event keeps its own copy of what it has typed, until the value is set. */
export function forgetTyping(field: Element): void {
  if ('value' in field) Reflect.set(field, 'value', field.value);
}

/** After a `keydown` that the app has not prevented. Throws for what only a browser can do. */
export function finishKey({ key, held }: KeyInput, target: Element): void {
  const field = focusedElement() ?? target;
  const isEditing = field.matches(':read-write');
  const isCommand = held.includes('Control') || held.includes('Meta');
  if (key === 'Escape') return closeTopmost();
  if (field.localName === 'summary' && (key === 'Enter' || key === ' '))
    return (field as HTMLElement).click();
  // user-event takes only characters of one code unit.
  if (isEditing && key.length > 1 && [...key].length === 1) {
    target.ownerDocument.execCommand('insertText', false, key);
    return forgetTyping(field);
  }
  const isStep =
    field.matches(STEPPED) &&
    (/^(?:Arrow(?:Up|Down)|Page)/.test(key) ||
      (!field.matches('[type=number]') && /^(?:Arrow|Home|End|.$)/.test(key)));
  // On a slider these keys are meant for its own script.
  const isSlider = field.matches('[role=slider], [role=spinbutton]');
  const isScroll = !isEditing && !isSlider && key.startsWith('Page');
  const isEdit =
    (isEditing && isCommand && /^(?:[cvxyz]|Arrow.*|Backspace|Delete)$/i.test(key)) ||
    (field.localName === 'textarea' && /^Arrow(?:Up|Down)/.test(key));
  if ((isStep && !isCommand) || isScroll || isEdit)
    throw needsLink(`What this key does in a <${field.localName}>`);
}
