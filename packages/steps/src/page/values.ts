// The value of a field, or of a widget that stands for one.
import { findEditable } from '@ember-yadda/core/dom-helpers';
import { chosenIn, findChoiceWidget, optionsIn } from './choices.ts';
import { isTag } from './controls.ts';
import { holderOf, withRoles } from './holders.ts';

export const STEPPERS = `:is(${withRoles('slider spinbutton')}):not(input, [contenteditable])`;
const GAUGES = `meter, progress, output, ${STEPPERS}, ${withRoles('meter progressbar')}, [aria-valuenow]:not(input)`;
export const TYPED =
  'select, textarea, input:not([type=checkbox], [type=radio], [type=file], [type=hidden], [type=submit], [type=button]), [contenteditable]:not([contenteditable=false])';
const NATIVE = 'input, select, textarea, [contenteditable]:not([contenteditable=false])';

/** Its number, and the text that stands for that. */
export function readGauge(gauge: HTMLElement): string[] {
  const number = gauge.ariaValueNow ?? ('value' in gauge ? String(gauge.value) : null);
  return [number, gauge.ariaValueText].filter((one) => one !== null);
}

function readChoice(element: HTMLElement): string[] | undefined {
  const widget = findChoiceWidget(element);
  if (!widget || widget.matches(NATIVE)) return undefined;
  const checked = optionsIn(widget).filter((one) => one.matches('input:checked[value]'));
  return [...chosenIn(widget).flat(), ...checked.map((one) => one.getAttribute('value')!)];
}

function readField(element: HTMLElement): string[] {
  const field = isTag(element, 'input') ? element : findEditable(element);
  const picks = isTag(field, 'select') ? [...field.selectedOptions].slice(1) : [];
  return [
    'value' in field ? String(field.value) : field.textContent,
    ...picks.map(({ value }) => value),
    ...(field.ariaValueText === null ? [] : [field.ariaValueText]),
  ];
}

function readAnyKind(element: HTMLElement): string[] {
  if (element.matches(NATIVE)) return readField(element);
  const choice = readChoice(element);
  // A combo box may have a field to search in, beside what has been chosen.
  if (element.querySelectorAll(TYPED).length === 1) {
    const values = [...readField(element), ...(choice ?? [])];
    return choice?.length ? values.filter(Boolean) : values;
  }
  const gauge = holderOf(element, GAUGES);
  return choice ?? (gauge ? readGauge(gauge) : readField(element));
}

/** Several where several can be picked, or where a value can be read in several ways. */
export function valuesOf(element: HTMLElement): [string, ...string[]] {
  const [first = '', ...others] = readAnyKind(element);
  return [first, ...others];
}
