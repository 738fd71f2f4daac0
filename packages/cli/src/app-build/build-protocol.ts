// What the command and a build process that stays alive tell each other.

/** Ends the process. A signal would not do: on Windows it kills, and nothing is saved. */
export const STOP = 'stop';

export interface BuildOrder {
  /** Their paths. The build may hold more. */
  features: string[];
}

export interface BuildAnswer {
  /** Why it has failed. It is empty where the process has printed that. */
  error?: string;
  /** For the user to read. */
  remarks?: string[];
  /** The files and folders that it has read or looked for. */
  sources?: string[];
  /** Nothing is built: that takes a new process. */
  isOutdated?: boolean;
  /** The next build takes a new process. */
  isSpent?: boolean;
}
