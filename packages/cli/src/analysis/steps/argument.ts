/** What a definition takes from a step. */
export interface Argument {
  /** The term that took it, if one did. */
  term?: string;
  /** As written. Undefined for an optional part that is left out. */
  text: string | undefined;
}
