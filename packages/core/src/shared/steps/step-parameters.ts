// Works out a step function's parameters from its key, at compile time.
import type { ElementArgument, LabelMatch } from '../labels/label-match.ts';
import type { DataTable } from './data-table.ts';

/**
 * What each term yields. Add the terms of `tests/yadda/dictionary.ts` by augmenting it.
 *
 * @example
 * declare module '@ember-yadda/core' {
 *   interface Terms { price: number }
 * }
 */
export interface Terms {
  element: LabelMatch;
  string: string;
  integer: number;
  float: number;
  date: Date;
  json: unknown;
  regexp: RegExp;
  list: string[];
  table: Record<string, string>[];
  text: string;
  opinionatedElement: LabelMatch;
  opinionatedInteger: number;
  opinionatedString: string;
  opinionatedText: string;
  opinionatedTable: Record<string, string>[];
  opinionatedJSON: unknown;
  opinionatedJSONObject: Record<string, unknown>;
  opinionatedModelName: string;
}

/** What Cucumber's `{string}` and the like yield. */
interface ParameterTypes {
  string: string;
  int: number;
  float: number;
  word: string;
  element: ElementArgument;
}

type Characters<Text> = Text extends `${infer First}${infer Rest}`
  ? First | Characters<Rest>
  : never;
type Lower = Characters<'abcdefghijklmnopqrstuvwxyz'>;
type WordCharacter = Lower | Uppercase<Lower> | Characters<'0123456789_'>;

type SplitWord<Text, Word extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends WordCharacter
    ? SplitWord<Rest, `${Word}${First}`>
    : [Word, Text]
  : [Word, Text];

type Converted<Convert> = Convert extends (...args: infer Inputs) => infer Result
  ? Inputs extends [...unknown[], (error: never, value: infer Value) => unknown]
    ? Exclude<Value, undefined>
    : Awaited<Result>
  : never;

type TermValues<Name, Own> = Name extends ''
  ? []
  : Name extends keyof Own
    ? Own[Name] extends readonly [unknown, infer Convert]
      ? [Converted<Convert>]
      : Own[Name] extends string
        ? Scan<Own[Name], Omit<Own, Name>>
        : Own[Name] extends RegExp
          ? [string]
          : [Converted<Own[Name]>]
    : Name extends 'element' | 'opinionatedElement'
      ? [ElementArgument]
      : Name extends keyof Terms
        ? [Terms[Name]]
        : [string];

type Optional<Values> = { [At in keyof Values]: Values[At] | undefined };

/** An open group: the values before it, its own if it captures, and whether `|` came before it. */
type Group = [before: unknown[], own: unknown[], branched: boolean];

type Branches<Values extends unknown[], Branched> = Branched extends true
  ? Optional<Values>
  : Values;

type Closed<Outer extends Group, Inner extends unknown[], Rest> = [
  ...Outer[0],
  ...(Rest extends `${'?' | '*'}${string}`
    ? Optional<[...Outer[1], ...Inner]>
    : [...Outer[1], ...Inner]),
];

type Captures<AfterParenthesis> =
  AfterParenthesis extends `?${':' | '#' | '=' | '!' | '<=' | '<!'}${string}` ? [] : [string];

// prettier-ignore
type Scan<Text, Own, Values extends unknown[] = [], Open extends Group[] = [], Branched extends boolean = false> =
  Text extends `\\${string}${infer Rest}` ? Scan<Rest, Own, Values, Open, Branched>
  : Text extends `[${string}]${infer Rest}` ? Scan<Rest, Own, Values, Open, Branched>
  : Text extends `$${infer Rest}`
    ? SplitWord<Rest> extends [infer Name, infer After]
      ? Scan<After, Own, Closed<[Values, [], false], TermValues<Name, Own>, After>, Open, Branched>
      : never
  : Text extends `{${infer Name extends keyof ParameterTypes}}${infer Rest}`
    ? Scan<Rest, Own, Closed<[Values, [], false], [ParameterTypes[Name]], Rest>, Open, Branched>
  : Text extends `(${infer Rest}` ? Scan<Rest, Own, [], [[Values, Captures<Rest>, Branched], ...Open]>
  : Text extends `)${infer Rest}`
    ? Open extends [infer Outer extends Group, ...infer Others extends Group[]]
      ? Scan<Rest, Own, Closed<Outer, Branches<Values, Branched>, Rest>, Others, Outer[2]>
      : never
  : Text extends `|${infer Rest}` ? Scan<Rest, Own, Values, Open, true>
  : Text extends `${string}${infer Rest}` ? Scan<Rest, Own, Values, Open, Branched>
  : Branches<Values, Branched>;

/** The last parameter is the block: annotate it as `string` or as `DataTable`. */
export type StepParameters<Key, Own> =
  Scan<Key, Own> extends infer Values extends unknown[] ? [...Values, string & DataTable] : never;
