// The value of a field, or of a widget that stands for one.
import { findEditable } from '@ember-yadda/core/dom-helpers';
import { chosenIn, findChoiceWidget, optionsIn } from './choices.ts';
import { isTag } from './controls.ts';
import { holderOf, withRoles } from './holders.ts';

export const STEPPERS = `:is(${withRoles('slider spinbutton')}):not(input, [contenteditable])`;
const GAUGES = `meter, progress, output, ${STEPPERS}, ${withRoles('meter progressbar')}, [aria-valuenow]:not(input)`;
const NATIVE = 'input, select, textarea, [contenteditable]:not([contenteditable=false])';

/** Its number, and the text that stands for that. */
export function readGauge(gauge: HTMLElement): string[] {
  const number = gauge.ariaValueNow ?? ('value' in gauge ? String(gauge.value) : null);
  return [number, gauge.ariaValueText].filter((one) => one !== null);
}

function readWidget(element: HTMLElement): string[] | undefined {
  const gauge = holderOf(element, GAUGES);
  if (gauge) return readGauge(gauge);
  const widget = findChoiceWidget(element);
  if (!widget || widget.matches(NATIVE)) return undefined;
  const checked = optionsIn(widget).filter((one) => one.matches('input:checked[value]'));
  return [...chosenIn(widget).flat(), ...checked.map((one) => one.getAttribute('value')!)];
}

/** Several where several can be picked, or where a value can be read in several ways. */
export function valuesOf(element: HTMLElement): [string, ...string[]] {
  // A wrapper around one field stands for that, whatever else it holds.
  const [field, another] = element.querySelectorAll(
    'textarea, select, input:not([type=radio], [type=checkbox], [type=hidden])',
  );
  const isWrapper =
    field && !another && !field.closest('[role=combobox]:not(input)') && !element.matches(GAUGES);
  const read = element.matches(NATIVE) || isWrapper ? undefined : readWidget(element);
  if (read) return [read[0] ?? '', ...read.slice(1)];
  const native = isTag(element, 'input') ? element : findEditable(element);
  const picks = isTag(native, 'select') ? [...native.selectedOptions].slice(1) : [];
  return [
    'value' in native ? String(native.value) : native.textContent,
    ...picks.map(({ value }) => value),
    ...(native.ariaValueText === null ? [] : [native.ariaValueText]),
  ];
}
