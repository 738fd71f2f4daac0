// Blueprints first work out their changes, and only then make them.

interface FileChange {
  path: string;
  contents: string;
  /** A file that goes, unless it is this one. */
  replaces?: string;
}

/** What the user has to do, since we cannot do it safely. */
interface ManualChange {
  instruction: string;
}

export type Change = FileChange | ManualChange;
