// Blueprints first work out their changes, and only then make them.

export interface FileChange {
  path: string;
  contents: string;
}

/** What the user has to do, since we cannot do it safely. */
export interface ManualChange {
  instruction: string;
}

export type Change = FileChange | ManualChange;
