// What a person has entered is held in a field's properties, and not in its markup.
import type { attributes as Attributes } from '@rrweb/types';

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const WITHOUT_TEXT = ['checkbox', 'radio', 'file', 'submit', 'button', 'reset', 'image'];

export const isField = (target: EventTarget | undefined): target is Field =>
  ['input', 'textarea', 'select'].includes((target as Element | undefined)?.localName ?? '');

/** Also one that a "Show password" button has made a text field. */
export function isPasswordField({ type, name, id, autocomplete }: Field): boolean {
  return (
    type === 'password' || (type === 'text' && /password/i.test(`${name} ${id} ${autocomplete}`))
  );
}

/** Changes whenever the field would look different. */
export const stateOf = (field: Field): string =>
  `${(field as HTMLInputElement).checked} ${field.value}`;

export function copyFieldState(field: Field, attributes: Attributes): void {
  const { type, value } = field;
  attributes['checked'] = (field as HTMLInputElement).checked || null;
  if (!WITHOUT_TEXT.includes(type))
    attributes['value'] = isPasswordField(field) && value ? '*****' : value;
}
