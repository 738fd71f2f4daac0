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
    /** A model or factory, in double quotes or bare: `BlogPost`, `blog-post` or `blog-posts`. */
    type: ['"([^"\\n]*)"|([^\\s"]+)', either],
    /** A name without spaces, in double quotes or bare. */
    word: ['"([^\\s"]+)"|([^\\s"]+)', either],
    /** A record's id, in double quotes or bare, with or without `@`. */
    id: ['$string|([^\\s"]+)', either],
    /** A path below the API's namespace, in double quotes or bare. It may have `:params` and a query. */
    path: ['$string|([^\\s"]+)', either],
    /** Traits, in double quotes or bare: `a, b and c`. */
    traits: '($trait(?:(?:,? and |, ?)$trait)*)',
    /** One of `$traits`. */
    trait: '"[^"\\n]*"|[^\\s",{}]+',
    /** A block that is JSON. */
    jsonBlock: '(?=\\s*[{[])$json',
    /** A block that is a table. */
    tableBlock: '(?!\\s*[{[])$table',
  },
} as const;

export type Options = typeof sharedOptions & { package: string };
