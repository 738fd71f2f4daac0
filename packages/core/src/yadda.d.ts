// Yadda ships no types, and its root module does not load in a browser. These are the parts we use.

declare module 'yadda/lib/RegularExpression.js' {
  export default class RegularExpression {
    constructor(pattern: string);
    without_expressions(): string;
  }
}

declare module 'yadda/lib/scores/LevenshteinDistanceScore.js' {
  export default class LevenshteinDistanceScore {
    constructor(step: string, signature: string);
    value: number;
  }
}

declare module 'yadda/lib/converters/table-converter.js' {
  export default function convertTable(
    text: string,
    next: (error: Error | null, rows?: Record<string, string>[]) => void,
  ): void;
}
