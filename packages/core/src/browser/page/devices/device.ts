// What pointer and keys are sent through. Actions do not know which device they have.
import type { Key, KeyInput, Modifier, PointerInput } from '../../../shared/model/link.ts';
import type { RetryLoop } from '../retry-loop.ts';
import { isModifier } from './keys.ts';
import { isA } from '../../dom/frames.ts';

export interface Point {
  x: number;
  y: number;
}

/** A place for the pointer, and the element that it is meant to hit there. */
export interface Aim extends Point {
  target: Element;
}

export type KeyStroke = [action: KeyInput['action'], key: Key];
export type Gesture = [
  action: PointerInput['action'],
  aim: Aim,
  button?: PointerInput['button'],
  count?: number,
];

export const offThePage = (): Aim => ({ x: -1, y: -1, target: document.documentElement });

export abstract class Device {
  /** Where the pointer is, once it has moved. */
  position: Aim | undefined;
  readonly #held = new Set<Modifier>();

  async point(...gestures: Gesture[]): Promise<void> {
    this.position = gestures.at(-1)![1];
    const held = [...this.#held];
    await this.sendPointer(
      gestures.map(([action, aim, button = 'none', count = 0]) => {
        return { type: 'pointer', action, ...aim, button, count, held };
      }),
    );
  }

  async press(...strokes: KeyStroke[]): Promise<void> {
    await this.sendKeys(
      strokes.map(([action, key]) => {
        if (isModifier(key.key)) this.#held[action === 'down' ? 'add' : 'delete'](key.key);
        return { type: 'key', action, ...key, held: [...this.#held] };
      }),
    );
  }

  /** Runs `move`, and throws if this device cannot give the element all that a hover would. */
  checkHover?(element: Element, move: () => Promise<void>, loop: RetryLoop): Promise<void>;

  /** The field has the focus. */
  abstract replaceText(field: HTMLElement, text: string): void | Promise<void>;
  protected abstract sendPointer(inputs: (PointerInput & Aim)[]): Promise<void>;
  protected abstract sendKeys(inputs: KeyInput[]): Promise<void>;
}

export function selectContent(field: HTMLElement): void {
  if (isA(field, HTMLInputElement) || isA(field, HTMLTextAreaElement)) field.select();
  else field.ownerDocument.getSelection()?.selectAllChildren(field);
}

/** Past any setter that the app has put on the element, as a person's input goes. */
export function setValue(field: HTMLElement, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
}

export function announce(field: HTMLElement, ...types: string[]): void {
  for (const type of types)
    field.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}
