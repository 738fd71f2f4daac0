// Finds `data-test-*` attributes in a file. It reads text, not syntax, since they also stand in
// compiled templates, in strings of HTML and in calls of setAttribute.
import { ATTRIBUTE_PREFIX } from '@ember-yadda/core/-private/analysis';
import type { Place, SourceText } from '../place.ts';

export interface Attribute {
  /** In lower case. */
  name: string;
  /** Whether the name goes on with something that is known only at run time. */
  isPrefix: boolean;
  /** Undefined where it is known only at run time. */
  value: string | undefined;
  place: Place;
}

const COMMENT = /\{\{~?!--[^]*?--~?\}\}|\{\{~?![^]*?\}\}|<!--[^]*?-->/g;
// After a bracket it is a selector, which looks for the attribute and does not set it.
const ATTRIBUTE = /(?<![\w[-])data-test-[^\s="'`<>/\\{}$()[\],;:*]*|(?<=\bdataset\.)test[A-Z]\w*/g;

function valueAfter(rest: string): string | undefined {
  const literal = /^\s*=\s*(["'])([^{&\\]*?)\1(?!\s*\+)/.exec(rest);
  if (literal && !/["']\s*\+/.test(literal[2]!)) return literal[2];
  return /^\s*[/>]|^\s+[^\s=]/.test(rest) ? '' : undefined;
}

export function attributesIn(source: SourceText): Attribute[] {
  if (!/data-test-|dataset\.test/.test(source.text)) return [];
  const text = source.text.replace(COMMENT, (comment) => ' '.repeat(comment.length));
  return [...text.matchAll(ATTRIBUTE)].flatMap(({ 0: written, index: start }) => {
    const end = start + written.length;
    const rest = text.slice(end, end + 300);
    const isProperty = !written.startsWith(ATTRIBUTE_PREFIX);
    const name = (isProperty ? `data-${written.replace(/[A-Z]/g, '-$&')}` : written)
      .normalize()
      .toLowerCase();
    const isPrefix = /^(?:\$\{|\{\{)/.test(rest) || (name.endsWith('-') && /^["'`]/.test(rest));
    if (name === ATTRIBUTE_PREFIX && !isPrefix) return [];
    const value = isProperty || isPrefix ? undefined : valueAfter(rest);
    return [{ name, isPrefix, value, place: source.placeOf({ start, end }) }];
  });
}
