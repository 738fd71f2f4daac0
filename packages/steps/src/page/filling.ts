// Gives a field a value, in the way that its kind takes one.
import { currentPage, quote, type Target } from '@ember-yadda/core/step-kit';
import { CHECKABLE, RADIOS, setChecked, stateOf } from './checkable.ts';
import { chosenIn, findChoiceWidget } from './choices.ts';
import { attachFixture } from './files.ts';
import { holderOf } from './holders.ts';
import { selectFrom } from './selecting.ts';
import { slideTo } from './sliding.ts';
import { STEPPERS, TYPED } from './values.ts';

const YES = /^(?:yes|true|on|checked|x|1|✓)$/i;
const NO = /^(?:no|false|off|unchecked|0|)$/i;

/** As `target.fill`, and also for a slider or a combo box that has no field to type into. */
export function fill(target: Target, text: string): Promise<void> {
  const element = target.preferring().element();
  if (element.matches(TYPED) || element.querySelector(TYPED)) return target.fill(text);
  const stepper = holderOf(element, STEPPERS);
  if (stepper) return slideTo(stepper, text);
  return holderOf(element, '[role=combobox]:not(input)')
    ? selectFrom(target, text)
    : target.fill(text);
}

async function fillBox(box: Target, text: string): Promise<void> {
  const isWanted = YES.test(text);
  if (!isWanted && !NO.test(text))
    throw new Error(`${quote(text)} does not say whether to check ${box.label}. Write yes or no.`);
  if (stateOf(box.element()) === isWanted) return;
  if (!isWanted && box.element().matches(RADIOS))
    throw new Error('A radio button cannot be unchecked. Choose another one of its group.');
  await setChecked(box, box.label, isWanted ? 'checked' : 'unchecked');
}

export async function fillAnyKind(target: Target, text: string): Promise<void> {
  const element = target.preferring().element();
  const widget = findChoiceWidget(element);
  if (widget && !widget.matches('input, select'))
    return chosenIn(widget).flat().includes(text) ? undefined : selectFrom(target, text);
  if (!holderOf(element, TYPED)) {
    if (holderOf(element, 'input[type=file]')) return attachFixture(target, text);
    const box = target.preferring().refine((one) => holderOf(one, CHECKABLE) ?? one);
    if (box.element().matches(CHECKABLE)) return fillBox(box, text);
  }
  return fill(target, text);
}

function isFound(target: Target): boolean {
  try {
    return target.all().length > 0;
  } catch {
    // A field's name need not be a label.
    return false;
  }
}

/** The field or the group of choices that has this name, or else the element that has it for a label. */
export function fieldNamed(name: string): Target {
  const labels = [`the ${quote(name)} field`, `the ${quote(name)} group`, name];
  const targets = labels.map((label) => currentPage().find(label));
  return targets.find(isFound) ?? targets[0]!;
}
