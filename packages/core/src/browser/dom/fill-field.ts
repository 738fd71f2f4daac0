import { fillIn } from '@ember/test-helpers';

/** Ember's `fillIn`, without its ways of silently doing something else than was asked. */
export async function fillField(field: HTMLElement, text: string, label: string): Promise<void> {
  if (typeof text !== 'string' && typeof text !== 'number') {
    throw new TypeError(`Filling "${label}" needs a text, not ${String(text)}.`);
  }
  if (field.matches(':disabled')) throw new Error(`"${label}" is disabled.`);
  if ('readOnly' in field && field.readOnly) throw new Error(`"${label}" is read-only.`);
  await fillIn(field, valueFor(field, String(text)));
}

function valueFor(field: HTMLElement, text: string): string {
  if (field instanceof HTMLSelectElement) return optionValue([...field.options], text);
  if ('value' in field) return text;
  // `fillIn` sets the HTML of a contenteditable element.
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

function optionValue(options: HTMLOptionElement[], text: string): string {
  const option =
    options.find(({ value }) => value === text) ?? options.find(({ label }) => label === text);
  if (option?.matches(':disabled')) throw new Error(`"${text}" is disabled.`);
  if (option) return option.value;
  const offered = options.map(({ label }) => JSON.stringify(label)).join(', ') || 'none';
  throw new Error(`There is no option ${JSON.stringify(text)}. The options: ${offered}.`);
}
