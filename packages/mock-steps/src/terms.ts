import { terms } from '@ember-yadda/core/step-kit';
import { tryJson } from './checks/json.ts';

type Field = [name: string, value: unknown];

/** A word of a type's or a field's name. The words that join a step's parts are none. */
const WORD =
  '(?!(?:an?|and|are|as|at|by|for|from|has|have|in|is|named|no|not|of|on|records?|set|should|that|the|to|which|with|without)(?!\\S))[A-Za-z][\\w-]*';
/** `the button "Save"` is a label. A type of such a name is written as `the link record "1"`. */
const ON_THE_PAGE =
  'alert|button|cell|checkbox|cookie|dialog|dropdown|element|error|field|heading|input|link|menu item|modal|option|radio button|row|switch|tab|text';
/** A field's name may have a preposition, as `published on` does. */
const FIELD_WORD = '(?!(?:and|as|named|set|should|with)(?!\\S))[A-Za-z][\\w-]*';
/** The first edition takes bare quotes in a text, but `"/a" with the header "b"` is not one path. */
const NOT_WITH_MORE = '(?!"[^"\\n]*" with (?!JSON including))';

const either = (quoted?: string, bare?: string): string => quoted ?? bare ?? '';

/** The second argument of a `defineSteps`, to which an adapter adds its own name as `package`. */
export const sharedOptions = {
  terms: {
    /** `there is a`, `there's a`, `there are` or `there're`. */
    thereAre: "there(?:(?: is|'s)(?: a|(?= 1 ))| are|'re)",
    /** A whole number. */
    number: ['(\\d+)', (digits: string): number => Number(digits)],
    /** A number, or `NO` or `no` for zero. */
    count: ['(NO|no|\\d+)', (count: string): number => Number(count) || 0],
    /** The name of a model or factory, in double quotes or bare: `BlogPost`, `blog-post` or `blog-posts`. */
    type: ['"([^"\\n]*)"|([^\\s"]+)', either],
    /** A name without spaces, in double quotes or bare. */
    word: ['"([^\\s"]+)"|([^\\s"]+)', either],
    /** A record's id, in double quotes or bare, with or without `@`. */
    id: ['$string|([^\\s"]+)', either],
    /** A path below the API's namespace, in double quotes or bare. It may have `:params` and a query. */
    path: [`${NOT_WITH_MORE}$string|([^\\s"]+)`, either],
    /** A path, written in the same way as `<path>`. */
    endpoint: ['$string|([^\\s"]+)', either],
    /** Traits, in double quotes or bare: `a, b and c`. */
    traits: '($trait(?:(?:,? and |, ?)$trait)*)',
    /** One of `$traits`. */
    trait: '"[^"\\n]*"|[^\\s",{}]+',
    /** A type in plain words, singular or plural: `tea`, `blog posts` or `BlogPost`. */
    noun: `(${WORD}(?: ${WORD}){0,2})`,
    /** A type, followed by an id, a `name` or a `title`: `post "1"`, `post 1` or `tea "Sencha"`. */
    record: [
      `(?!(?:${ON_THE_PAGE}) ")$noun(?: record)? (?:$string|(\\d+))`,
      (noun: string, quoted?: string, digits?: string): [string, string] => [
        noun,
        either(quoted, digits),
      ],
    ],
    /** In plain words, or as the model has it: `first name` or `firstName`. */
    fieldName: `(${FIELD_WORD}(?: ${FIELD_WORD}){0,2})`,
    /** A field's name and its value: `first name "Ann"`, `price 3` or `author @1`. */
    field: [
      '$fieldName (?:set to )?(?:$string|(-?\\d+(?:\\.\\d+)?|true|false|null|@[\\w-]+|\\$\\{[^\\s{}]+\\}))',
      (name: string, text?: string, bare = ''): Field => [
        name,
        text ?? (bare === 'null' ? null : (tryJson(bare) ?? bare)),
      ],
    ],
    /** One more of `$field`. */
    nextField: '(?:,? and|,) $field',
    /** Up to twelve fields, each with its value: `name "Ann", age 3 and admin true`. */
    fields: [
      '$field(?:$nextField(?:$nextField(?:$nextField(?:$nextField(?:$nextField(?:$nextField(?:$nextField(?:$nextField(?:$nextField(?:$nextField(?:$nextField)?)?)?)?)?)?)?)?)?)?)?',
      (...fields: (Field | undefined)[]): Field[] => fields.filter((one) => one !== undefined),
    ],
    /** A variable's name: letters, digits and `_`. */
    name: '([A-Za-z_]\\w*)',
    /** `should`, `should NOT` or `should not`. */
    shouldOrNot: terms.shouldOrNot,
    /** JSON, on the step's line or in a doc string below it. */
    value: terms.value,
    /** A JSON object, on the step's line or in a doc string below it. */
    object: ['(?: |:?\\n)(?=\\s*\\{)$json', (value: unknown): unknown => value],
    /** JSON, in a doc string below the step. */
    jsonBlock: '(?=\\s*[{[])$json',
    /** A table below the step. */
    tableBlock: '(?!\\s*[{[])$table',
  },
} as const;

export type Options = typeof sharedOptions & { package: string };
