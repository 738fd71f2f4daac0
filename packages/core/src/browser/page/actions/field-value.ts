// What a field can take.
import { quote } from '../../../shared/text/wording.ts';
import { refusal } from '../gate.ts';
import { isA } from '../../dom/frames.ts';

/** Their values are picked, not typed: which keys give a date depends on the locale. */
const PICKED = /^(?:color|date|datetime-local|month|range|time|week)$/;

const FORMS: Record<string, string> = {
  color: '#ff0000',
  date: '2030-01-31',
  'datetime-local': '2030-01-31T09:30',
  month: '2030-01',
  number: '12.5',
  time: '09:30',
  week: '2030-W05',
};

export function contentOf(field: HTMLElement): string {
  return 'value' in field ? String(field.value) : field.textContent;
}

export function isPicked(field: HTMLElement): boolean {
  return isA(field, HTMLSelectElement) || (isA(field, HTMLInputElement) && PICKED.test(field.type));
}

function isKept(type: string, text: string, value: string): boolean {
  if (type === 'range') return text !== '' && Number(value) === Number(text);
  if (type === 'datetime-local') return value !== '' || text === '';
  if (type === 'color') return value === text.toLowerCase();
  return (
    value ===
    (/^(?:email|url)$/.test(type)
      ? text.trim().replace(/ *, */g, (comma) => (value.includes(comma) ? comma : ','))
      : text)
  );
}

/** Throws if the browser itself would drop or change the text. The app itself may change it. */
export function ensureTakesText(field: HTMLElement, text: string): void {
  const { maxLength = -1 } = field as HTMLInputElement;
  const isLimited =
    isA(field, HTMLTextAreaElement) || (field.matches(':not([type=number])') && !isPicked(field));
  if (isLimited && maxLength >= 0 && text.length > maxLength)
    throw refusal(field, `takes at most ${maxLength} characters`);
  if (!isA(field, HTMLInputElement)) return;
  const probe = document.createElement('input');
  for (const name of ['type', 'min', 'max', 'step', 'multiple']) {
    if (field.hasAttribute(name)) probe.setAttribute(name, field.getAttribute(name)!);
  }
  probe.value = text;
  if (isKept(field.type, text, probe.value)) return;
  const form = FORMS[field.type];
  throw refusal(
    field,
    `does not take ${quote(text)}: the browser makes it ${quote(probe.value)}${form ? `. Write it as in "${form}"` : ''}`,
  );
}
