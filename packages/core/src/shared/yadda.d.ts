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

declare module 'yadda/lib/EventBus.js' {
  const EventBus: Record<'ON_DEFINE' | 'ON_SCENARIO' | 'ON_STEP' | 'ON_EXECUTE', string> & {
    instance(): {
      send(name: string, data: object): void;
      on(name: string, listener: (event: { data: { signature: string } }) => void): void;
    };
  };
  export default EventBus;
}

declare module 'yadda/lib/Library.js' {
  export default class Library {
    constructor(dictionary?: object);
    define: (signatures: unknown, step?: () => unknown, ...rest: unknown[]) => unknown;
  }
}

declare module 'yadda/lib/Yadda.js' {
  export default class Yadda {
    constructor(libraries: unknown, context?: object);
    requires: (libraries: unknown) => this;
    yadda: (...args: unknown[]) => unknown;
    run: (...args: unknown[]) => unknown;
  }
}

declare module 'yadda/lib/localisation/index.js' {
  export interface Language {
    library(dictionary?: never): object;
    localise_library(library: object): object;
  }
  const localisation: {
    default: Language;
    Language: new (name: string, vocabulary: object) => Language;
  };
  export default localisation;
}

declare module 'yadda/lib/converters/index.js' {
  const converters: Record<'integer' | 'float' | 'list' | 'table', (...args: never[]) => void>;
  export default converters;
}

// The rest is only passed on.
declare module 'yadda/lib/*' {
  const part: unknown;
  export default part;
}
