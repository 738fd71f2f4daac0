// What pointer and keys are sent through. Actions do not know which device they have.
import type { KeyInput, PointerInput } from '../../shared/model/link.ts';

export interface Point {
  x: number;
  y: number;
}

/** A place for the pointer, and the element that it is meant to hit there. */
export interface Aim extends Point {
  target: Element;
}

export interface Device {
  readonly isReal: boolean;
  pointer(inputs: (PointerInput & Aim)[]): Promise<void>;
  keys(inputs: KeyInput[]): Promise<void>;
  /** The field has the focus. */
  replaceText(field: HTMLElement, text: string): Promise<void>;
}

export function selectContent(field: HTMLElement): void {
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) field.select();
  else getSelection()?.selectAllChildren(field);
}

/** Past any setter that the app has put on the element, as a person's input goes. */
export function setValue(field: HTMLElement, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
}

export function announce(field: HTMLElement, ...types: string[]): void {
  for (const type of types)
    field.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}
