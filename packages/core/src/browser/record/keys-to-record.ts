// Which keys need a step of their own. The others only edit a field, move the focus or click.
import { takesText } from './targets.ts';

const CLICKED_BY_KEY = 'button, a[href], summary, input[type=button], input[type=submit]';
const NATIVE_CHOICES = 'select, input[type=checkbox], input[type=radio], input[type=file]';
const IGNORED = /^(?:Tab|Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead|Unidentified|Process|F12)$/;

function isWorthRecording({ key, ctrlKey, metaKey }: KeyboardEvent, target: Element): boolean {
  const isShortcut = ctrlKey || metaKey;
  if (IGNORED.test(key)) return false;
  if (key === 'Escape') return true;
  if (target.matches(NATIVE_CHOICES)) return key === 'Enter' && target.localName === 'input';
  if (!takesText(target)) return !(target.matches(CLICKED_BY_KEY) && /^(?:Enter| )$/.test(key));
  if (key === 'Enter') return isShortcut || target.localName === 'input';
  const hasList = target.matches('[role=combobox], [aria-autocomplete], [aria-controls]');
  return hasList && /^Arrow(?:Up|Down)$/.test(key);
}

/** Such as `ctrl+Enter`. */
export function chordToRecord(event: KeyboardEvent, target: Element): string | undefined {
  if (event.isComposing || !isWorthRecording(event, target)) return undefined;
  const { key, ctrlKey, altKey, metaKey, shiftKey } = event;
  const held = { ctrl: ctrlKey, alt: altKey, meta: metaKey, shift: shiftKey && key.length > 1 };
  const names = Object.entries(held).flatMap(([name, isHeld]) => (isHeld ? [name] : []));
  return [...names, key === ' ' ? 'Space' : key].join('+');
}
