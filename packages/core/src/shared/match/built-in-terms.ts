import { singularize, underscore } from 'inflection';
import { matchLabel } from '../labels/label-match.ts';
import { EVERYDAY_LABEL_PATTERN, LABEL_PATTERN, NAMES_PATTERN } from '../labels/label-pattern.ts';
import type { Step } from '../model/feature.ts';
import { dataTable } from '../steps/data-table.ts';
import type { Terms } from '../steps/step-parameters.ts';
import { messageOf } from '../text/describe-value.ts';
import { roundedNumberIn } from '../text/exact-json.ts';
import { QUOTED, unquote } from '../text/quoted.ts';
import { formatTable, parseYaddaTable } from './table-text.ts';
import { fillJson, fillLabel, fillRegExp, fillText, type Variables } from './variables.ts';

export interface BuiltInTerm<Value = unknown> {
  /** Without capture groups: `read` gets all that it matched. */
  pattern: string;
  /** By edition, a wider pattern that takes the place of the one before. */
  laterPatterns?: Record<number, string>;
  /** Stands in for the key's last such term when no definition matches otherwise. */
  loosePattern?: string;
  /** Text that it matches without yielding an argument. */
  literal?: string;
  read(text: string, variables: Variables, step: Step): Value;
}

const ANY_TEXT = '[^]*';

const element: BuiltInTerm<Terms['element']> = {
  pattern: NAMES_PATTERN,
  laterPatterns: { 2: LABEL_PATTERN, 3: EVERYDAY_LABEL_PATTERN },
  read: (label, variables) => matchLabel(fillLabel(label, variables)),
};

const string: BuiltInTerm<string> = {
  pattern: QUOTED,
  loosePattern: '".*"',
  read: (quoted, variables) => fillText(unquote(quoted), variables),
};

const integer: BuiltInTerm<number> = {
  pattern: '-?\\d+',
  read(digits) {
    if (Number.isSafeInteger(Number(digits))) return Number(digits);
    throw new Error(`${digits} is too large for a number to hold exactly.`);
  },
};

const date: BuiltInTerm<Date> = {
  pattern:
    '\\d{4}-\\d\\d-\\d\\d(?:[T ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?:Z|[+-]\\d\\d:\\d\\d)?)?',
  read(text) {
    const [value, day] = [new Date(text), text.slice(0, 10)];
    // Date rolls 30 February over into March.
    if (!isNaN(value.getTime()) && new Date(day).toISOString().startsWith(day)) return value;
    throw new Error(`There is no such date as ${text}.`);
  },
};

const json: BuiltInTerm = {
  pattern: '[^]+',
  read(written, variables) {
    const functions = new Map<string, unknown>();
    const source = fillJson(written, variables, functions);
    const rounded = roundedNumberIn(source);
    if (rounded)
      throw new Error(`${rounded} is too large for a number to hold exactly. Put it in quotes.`);
    try {
      return JSON.parse(source, (_key, value: string) => functions.get(value) ?? value) as unknown;
    } catch (cause) {
      throw new Error(`This is not JSON: ${source}\n${messageOf(cause)}`, { cause });
    }
  },
};

const table: BuiltInTerm<Terms['table']> = {
  pattern: '[^]+',
  read(written, variables, step) {
    const cells =
      step.table && formatTable(step.table) === written ? step.table : parseYaddaTable(written);
    return dataTable(cells.map((row) => row.map((cell) => fillText(cell, variables)))).hashes();
  },
};

const text: BuiltInTerm<string> = {
  pattern: ANY_TEXT,
  read: (written, variables) => fillText(written, variables),
};

export const BUILT_IN_TERMS: { [Name in keyof Terms]: BuiltInTerm } = {
  element,
  string,
  integer,
  float: { pattern: '-?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d+)?', read: Number },
  date,
  json,
  regexp: {
    pattern: '/.+/[a-z]*',
    read(literal, variables) {
      const end = literal.lastIndexOf('/');
      return new RegExp(fillRegExp(literal.slice(1, end), variables), literal.slice(end + 1));
    },
  },
  list: {
    pattern: ANY_TEXT,
    read: (lines, variables) =>
      lines === '' ? [] : lines.split('\n').map((line) => fillText(line, variables)),
  },
  table,
  text,
  // A label first: at the end of a chained step, which has no anchor, `.+?` is one letter.
  opinionatedElement: { ...element, pattern: `${NAMES_PATTERN}|.+?`, laterPatterns: {} },
  opinionatedInteger: integer,
  opinionatedString: string,
  opinionatedText: text,
  opinionatedTable: table,
  opinionatedJSON: json,
  opinionatedJSONObject: { ...json, pattern: '\\{[^]*\\}' },
  opinionatedModelName: {
    pattern: string.pattern,
    read: (...args) => singularize(underscore(string.read(...args))).replace(/[_ -]+/g, '-'),
  },
};

const inEitherQuotes: BuiltInTerm<string> = {
  pattern: `${QUOTED}|'(?:[^'\\\\\\n]|\\\\.)*'`,
  read: (quoted, variables) =>
    fillText(quoted.slice(1, -1).replace(/\\(["'\\])/g, '$1'), variables),
};

/** A key with `{int}` once matched just those five characters, and a step that has them still fits. */
function parameterType(name: string, term: BuiltInTerm): [string, BuiltInTerm] {
  const orLiteral = (pattern: string): string => `${pattern}|\\{${name}\\}`;
  const later = Object.entries(term.laterPatterns ?? {}).map(([since, pattern]) => [
    since,
    orLiteral(pattern),
  ]);
  const laterPatterns = Object.fromEntries(later) as Record<number, string>;
  const literal = `{${name}}`;
  return [literal, { ...term, pattern: orLiteral(term.pattern), laterPatterns, literal }];
}

/** Cucumber's, by the way a key writes them. */
export const PARAMETER_TYPES = new Map([
  parameterType('string', inEitherQuotes),
  parameterType('int', integer),
  parameterType('float', BUILT_IN_TERMS.float),
  parameterType('word', { ...text, pattern: '\\S+' }),
  parameterType('element', element),
]);
