// What the runner needs of the trace's recorder. The command puts that into the page, so an app's
// build does not hold it.
import '../model/opaque-globals.ts';
import type { Call } from './call.ts';

/** What the runner knows of a step, or of the set-up, as it ends. */
export interface StageFacts {
  url?: string;
  redirect?: string;
  /** Those that began in this stage. Their answers may still come. */
  calls: Call[];
  /** What its labels have found. */
  elements: Element[];
  /** For how many milliseconds it has waited for each obstacle. */
  waits: [obstacle: string, milliseconds: number][];
  /** Whether it was a check that passed, which leaves the page as it was. */
  hasOnlyLooked: boolean;
}

export interface RecordingSettings {
  /** A selector for the test framework's own part of the page. */
  frameworkUi: string;
  /** CSS that gives the app the whole window. */
  wholeWindow: string;
  testRoot(this: void): Element | undefined;
}

/** Of one attempt at a scenario. */
export interface Recording {
  startStage(): void;
  /** Gives a record that only `pack` can read. */
  endStage(facts: StageFacts): unknown;
  stop(): void;
}

export interface Recorder {
  start(settings: RecordingSettings): Recording;
  /**
   * Makes plain data of the records of the set-up and the steps.
   * @param hasTrouble Whether this attempt, or an earlier one at its scenario, has failed.
   */
  pack(records: unknown[], hasTrouble: boolean): unknown;
}
