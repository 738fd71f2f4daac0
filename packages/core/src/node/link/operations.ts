// From the page's fixed operations to the DevTools protocol. No name or object of the page's is passed on.
import type { KeyInput, LinkOperation, Modifier, PointerInput } from '../../shared/model/link.ts';
import { macEditingCommands } from './mac-editing.ts';

export type Command = [method: string, parameters: object];

const MODIFIERS: Modifier[] = ['Alt', 'Control', 'Meta', 'Shift'];
const LARGEST_SCREEN = 10_000;

function checked<Value>(value: Value, isValid: boolean): Value {
  if (isValid) return value;
  throw new Error(`The link to the browser was sent an invalid value: ${JSON.stringify(value)}.`);
}

const number = (value: number): number => checked(value, Number.isFinite(value));
const text = (value: string): string => checked(value, typeof value === 'string');
const side = (value: number): number =>
  checked(value, Number.isInteger(value) && value > 0 && value <= LARGEST_SCREEN);
const oneOf = <Value>(value: Value, ...allowed: Value[]): Value =>
  checked(value, allowed.includes(value));

const bitsOf = (held: Modifier[]): number =>
  MODIFIERS.reduce((bits, modifier, at) => bits + (held.includes(modifier) ? 2 ** at : 0), 0);

function ofPointer({ action, x, y, button, count, held }: PointerInput): Command {
  const types = { move: 'mouseMoved', down: 'mousePressed', up: 'mouseReleased' };
  const buttons = action === 'up' ? 0 : ['none', 'left', 'right'].indexOf(button);
  return [
    'Input.dispatchMouseEvent',
    {
      type: types[oneOf(action, 'move', 'down', 'up')],
      ...{ x: number(x), y: number(y), button: oneOf(button, 'none', 'left', 'right'), buttons },
      ...{ clickCount: oneOf(count, 0, 1, 2), modifiers: bitsOf(held), force: buttons ? 0.5 : 0 },
    },
  ];
}

function ofKey(input: KeyInput, platform: string): Command {
  const { action, key, code, keyCode, held } = input;
  const character = text(key) === 'Enter' ? '\r' : [...key].length === 1 ? key : '';
  const typed = held.every((modifier) => modifier === 'Shift') ? character : '';
  const type = oneOf(action, 'down', 'up') === 'up' ? 'keyUp' : typed ? 'keyDown' : 'rawKeyDown';
  return [
    'Input.dispatchKeyEvent',
    {
      type,
      key,
      code: text(code),
      windowsVirtualKeyCode: number(keyCode),
      text: typed,
      modifiers: bitsOf(held),
      commands: platform === 'darwin' ? macEditingCommands(input) : [],
    },
  ];
}

export function commandFor(operation: LinkOperation, platform: string = process.platform): Command {
  switch (operation.type) {
    case 'pointer':
      return ofPointer(operation);
    case 'key':
      return ofKey(operation, platform);
    case 'text':
      return ['Input.insertText', { text: text(operation.text) }];
    case 'screen': {
      if (!operation.size) return ['Emulation.clearDeviceMetricsOverride', {}];
      const [width, height] = [side(operation.size[0]), side(operation.size[1])];
      const screen = { screenWidth: width, screenHeight: height };
      return [
        'Emulation.setDeviceMetricsOverride',
        { width, height, ...screen, deviceScaleFactor: 0, mobile: false },
      ];
    }
    case 'colorScheme': {
      const value = oneOf(operation.scheme ?? '', '', 'dark', 'light');
      return [
        'Emulation.setEmulatedMedia',
        { features: [{ name: 'prefers-color-scheme', value }] },
      ];
    }
    case 'timeZone':
      return ['Emulation.setTimezoneOverride', { timezoneId: text(operation.zone ?? '') }];
    case 'clipboard': {
      const expression = `navigator.clipboard.writeText(${JSON.stringify(text(operation.text))})`;
      return ['Runtime.evaluate', { expression, userGesture: true, awaitPromise: true }];
    }
    case 'screenshot':
      return ['Page.captureScreenshot', { format: 'png', optimizeForSpeed: true }];
    default:
      throw new Error('The link to the browser was sent an unknown operation.');
  }
}
