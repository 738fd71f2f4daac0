// What the rules in the tables share, where a template is not enough.
import { parseLabel } from '../labels/parse-label.ts';
import { QUOTED } from '../text/quoted.ts';
import type { Meaning, Rules } from './rule.ts';

const NAMED_KEYS =
  'backspace|tab|enter|shift|control|alt|capslock|escape|space|pageup|pagedown|end|home|' +
  'arrow(?:left|up|right|down)|insert|delete|meta|contextmenu|f(?:[1-9]|1[0-2])';
const CHORD = `(?:(?:ctrl|control|alt|shift|meta)\\+)*(?:${NAMED_KEYS}|[^\\s"\\\\])`;
const KEY_IN_SCOPE = new RegExp(`^(?:"(${CHORD})"|(${CHORD}))( in .+)?$`, 'i');
export const TEXT_IN_SCOPE = new RegExp(`^(${QUOTED})( (?:in|inside|under|of|on|from) .+)?$`);

const KEY = new RegExp(`^${CHORD}$`, 'i');

const IN_SLASHES = /^\/.+\/[dgimsuvy]*$/;

/** Whether a rule goes by the very letters of a text: a key's name, a whole URL or a pattern. */
export const isSpecialText = (text: string): boolean =>
  KEY.test(text) || /^https?:/.test(text) || IN_SLASHES.test(text);
export const withoutArticle = (label: string): string => label.replace(/^(?:an?|the) /i, '');
export const quoted = (value: string): string => (value.startsWith('"') ? value : `"${value}"`);
export const negated = (should: string): string => (should === 'should' ? 'should not' : 'should');

/** The phrase of the role that a label's element has, also where its name has no quotes. */
export function roleIn(label: string): string {
  try {
    const { role, fallbacks } = parseLabel(label).at(-1)!;
    return (role ?? fallbacks.at(-1)?.role)?.phrase ?? '';
  } catch {
    return '';
  }
}

export const isList = (label: string): boolean =>
  /^(?:drop down|select|combo box|list box)/.test(roleIn(label));

/** The URL in quotes, if it plainly is one. `the "About" page` is a name, and no URL. */
export function urlOf(place: string): string | undefined {
  const [path] = new RegExp(`${QUOTED}|/\\S*`).exec(place) ?? ['/'];
  return /^"?(?:\/|https?:|\$\{)/.test(path) ? quoted(path) : undefined;
}

/** A rule whose last term is a `$place`. */
export function atPlace(write: (url: string, ...others: string[]) => string): Rules[string] {
  return (...texts) => {
    const url = urlOf(texts.pop()!);
    return url && write(url, ...texts);
  };
}

/** `I press "Enter"` is the key, unless a shown control has that name. */
export function pressing(label: string): Meaning {
  const [, inQuotes, bare, scope = ''] = KEY_IN_SCOPE.exec(label) ?? [];
  const key = inQuotes ?? bare;
  if (key === undefined) return `I click ${label}`;
  const control = { label: `the "${key}" control${scope}`, text: `I click "${key}"${scope}` };
  const attribute = /^\w+$/.test(bare ?? '') ? [{ label, text: `I click ${label}` }] : [];
  return {
    text: `I press the "${key}" key${scope}`,
    conditions: [...attribute, control].map((one) => ({ ...one, isFound: true })),
  };
}

/** `"Saved" is shown` is about any part of the text, and about a control of that name too. */
export function showing(label: string, should: string, count = ''): Meaning {
  const visible = `${count}${label} ${should} be visible`;
  if (count !== '' || !TEXT_IN_SCOPE.test(label)) return visible;
  return {
    text: `I ${should} see ${label}`,
    conditions: [{ label, isFound: true, text: visible }],
  };
}

/** `"/x/i"` as Mink takes it, or a pattern without slashes. */
export function asPattern(text: string): string {
  const inner = text.slice(1, -1).replaceAll('\\"', '"');
  return IN_SLASHES.test(inner) ? inner : `/${inner}/`;
}

export const recordsOf = (count: string, type: string): string =>
  `there should be ${count} records of type ${type}`;
