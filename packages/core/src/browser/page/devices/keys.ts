// The keys of a US keyboard, and chords such as "ctrl+Enter".
import type { Key, Modifier } from '../../../shared/model/link.ts';

const MODIFIERS = new Map<string, Modifier>([
  ['ctrl', 'Control'],
  ['alt', 'Alt'],
  ['shift', 'Shift'],
  ['meta', 'Meta'],
]);

// prettier-ignore
const NAMED = new Map<string, number>([
  ['Backspace', 8], ['Tab', 9], ['Enter', 13], ['Shift', 16], ['Control', 17], ['Alt', 18],
  ['CapsLock', 20], ['Escape', 27], ['Space', 32], ['PageUp', 33], ['PageDown', 34], ['End', 35],
  ['Home', 36], ['ArrowLeft', 37], ['ArrowUp', 38], ['ArrowRight', 39], ['ArrowDown', 40],
  ['Insert', 45], ['Delete', 46], ['Meta', 91], ['ContextMenu', 93],
  ...Array.from({ length: 12 }, (_, at) => [`F${at + 1}`, 112 + at] as const),
]);

// prettier-ignore
const MARKS: [characters: string, code: string, keyCode: number][] = [
  [';:', 'Semicolon', 186], ['=+', 'Equal', 187], [',<', 'Comma', 188], ['-_', 'Minus', 189],
  ['.>', 'Period', 190], ['/?', 'Slash', 191], ['`~', 'Backquote', 192], ['[{', 'BracketLeft', 219],
  ['\\|', 'Backslash', 220], [']}', 'BracketRight', 221], ['\'"', 'Quote', 222], [' ', 'Space', 32],
  ...[...')!@#$%^&*('].map((mark, at): [string, string, number] => [at + mark, `Digit${at}`, 48 + at]),
];

export interface Chord {
  held: Modifier[];
  key: Key;
}

export function isModifier(key: string): key is Modifier {
  return [...MODIFIERS.values()].includes(key as Modifier);
}

export function namedKey(name: string): Key {
  const code = isModifier(name) ? `${name}Left` : name;
  return { key: name === 'Space' ? ' ' : name, code, keyCode: NAMED.get(name)! };
}

export function keyOfCharacter(key: string): Key {
  if (key === '\n') return namedKey('Enter');
  const upper = key.toUpperCase();
  if (/^[a-z]$/i.test(key)) return { key, code: `Key${upper}`, keyCode: upper.charCodeAt(0) };
  const [, code = '', keyCode = 0] = MARKS.find(([characters]) => characters.includes(key)) ?? [];
  return { key, code, keyCode };
}

/** `!` for `1`. */
export function shifted(key: Key): Key {
  const mark = MARKS.find(([characters]) => characters[0] === key.key)?.[0][1];
  return mark ? keyOfCharacter(mark) : key;
}

function readKey(name: string, isShifted: boolean): Key {
  if ([...name].length === 1) return keyOfCharacter(isShifted ? name.toUpperCase() : name);
  const known = [...NAMED.keys()].find((one) => one.toLowerCase() === name.toLowerCase());
  if (known) return namedKey(known);
  const names = [...NAMED.keys()].filter((one) => !/^F\d/.test(one)).join(', ');
  throw new Error(`"${name}" is not a key. Use one character, or ${names}, F1 to F12.`);
}

export function parseChord(chord: string): Chord {
  // The last character is never a separator, which leaves "ctrl++" its plus key.
  const split = chord.slice(0, -1).lastIndexOf('+');
  const names = split === -1 ? [] : chord.slice(0, split).toLowerCase().split('+');
  const held = names.map((name) => {
    const modifier = MODIFIERS.get(name === 'control' ? 'ctrl' : name);
    if (modifier) return modifier;
    throw new Error(`"${name}" is not a modifier. Use ${[...MODIFIERS.keys()].join(', ')}.`);
  });
  return { held, key: readKey(chord.slice(split + 1), held.includes('Shift')) };
}

/** As an event has them. */
export function flagsOf(held: Modifier[]): EventModifierInit {
  return Object.fromEntries(
    [...MODIFIERS].map(([name, modifier]) => [`${name}Key`, held.includes(modifier)]),
  );
}

export function keyEvent(type: string, key: Key, held: Modifier[] = []): KeyboardEvent {
  const charCode = type === 'keypress' ? (key.key === 'Enter' ? 13 : key.key.codePointAt(0)) : 0;
  const keyCode = charCode || key.keyCode;
  const init = { bubbles: true, cancelable: true, composed: true, charCode, which: keyCode };
  return new KeyboardEvent(type, { ...key, ...init, ...flagsOf(held), keyCode });
}
