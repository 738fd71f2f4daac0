// Reads "ctrl+Enter", and sends it.
import { triggerKeyEvent } from '@ember/test-helpers';

type KeyEventType = Parameters<typeof triggerKeyEvent>[1];

const MODIFIERS = ['ctrl', 'alt', 'shift', 'meta'];

// prettier-ignore
const KEY_CODES = new Map<string, number>([
  ['Backspace', 8], ['Tab', 9], ['Enter', 13], ['Shift', 16], ['Control', 17], ['Alt', 18],
  ['CapsLock', 20], ['Escape', 27], ['Space', 32], ['PageUp', 33], ['PageDown', 34], ['End', 35],
  ['Home', 36], ['ArrowLeft', 37], ['ArrowUp', 38], ['ArrowRight', 39], ['ArrowDown', 40],
  ['Insert', 45], ['Delete', 46], ['Meta', 91], ['ContextMenu', 93],
  ...Array.from({ length: 12 }, (_, at) => [`F${at + 1}`, 112 + at] as const),
]);

export async function sendKey(
  element: Element,
  types: KeyEventType[],
  chord: string,
): Promise<void> {
  // The last character is never a separator, which leaves "ctrl++" its plus key.
  const split = chord.slice(0, -1).lastIndexOf('+');
  const held = split === -1 ? [] : chord.slice(0, split).toLowerCase().split('+');
  const unknown = held.find((modifier) => !MODIFIERS.includes(modifier));
  if (unknown !== undefined) {
    throw new Error(`"${unknown}" is not a modifier. Use ${MODIFIERS.join(', ')}.`);
  }
  const { key, code } = readKey(chord.slice(split + 1), held.includes('shift'));
  const properties = { ...Object.fromEntries(held.map((name) => [`${name}Key`, true])), key };

  for (const type of types) {
    // The helper takes upper case only, so the exact `key` goes in with the modifiers.
    if (!element.matches(':disabled'))
      await triggerKeyEvent(element, type, code, properties as object);
  }
}

function readKey(name: string, isShifted: boolean): { key: string; code: string | number } {
  if ([...name].length === 1) {
    return { key: isShifted ? name.toUpperCase() : name, code: name.toUpperCase() };
  }
  for (const [known, code] of KEY_CODES) {
    if (known.toLowerCase() === name.toLowerCase())
      return { key: known === 'Space' ? ' ' : known, code };
  }
  const names = [...KEY_CODES.keys()].filter((known) => !/^F\d/.test(known)).join(', ');
  throw new Error(`"${name}" is not a key. Use one character, or ${names}, F1 to F12.`);
}
