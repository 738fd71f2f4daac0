// The parts of Yadda's objects that we use.

export type Next = (error?: unknown, ...values: unknown[]) => void;

/** One chained step definition. */
export interface Macro {
  library: object;
  interpret(step: string, context: object, next: Next): void;
  levenshtein_signature(): string;
  /** Its signature as a regular expression literal, with the terms not expanded. */
  toString(): string;
}

export interface YaddaLibrary {
  find_compatible_macros(step: string): Macro[];
}

/** Takes one capture group for each parameter but the last, which is a `Next`. */
export type YaddaConverter = (...args: never[]) => void;

export interface YaddaTerm {
  pattern: string;
  converters: YaddaConverter[];
}

export interface YaddaDictionary {
  define(name: string, pattern: RegExp, converter?: YaddaConverter): unknown;
  each(visit: (name: string, term: YaddaTerm) => void): void;
}
