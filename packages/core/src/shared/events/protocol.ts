// What `ember-yadda test` and a test page tell each other. All of it survives JSON.
import type { Feature, Step } from '../model/feature.ts';
import type { AttemptReport, StageReport } from './attempt-report.ts';
import type { Recorder } from './recorder.ts';

export interface PlannedFeature {
  path: string;
  /** The lines of the scenarios to run, in order. */
  lines: number[];
  /** Of the file as it is now. The build must have the same. */
  fingerprint: number;
  /** Runs in place of what was built, which spares an edited feature a rebuild. */
  replacement?: Feature;
}

export interface PagePlan {
  features: PlannedFeature[];
  retries: number;
  bail: boolean;
  /** Whether to send what only reports need: snapshots, attachments and unused definitions. */
  detailed: boolean;
  /** Which scenarios' pages are kept for a trace. Without it, nothing is recorded. */
  trace?: 'failed' | 'all';
  /** Where a scenario stops for the command's prompt. */
  stops: StopReason[];
}

export type StopReason = 'pause' | 'failure' | 'end';

/** A scenario that waits for the prompt's orders. */
export interface Stop {
  reason: StopReason;
  path: string;
  /** The scenario's. */
  line: number;
  /** The steps that have passed. */
  steps: Step[];
  failure?: SentFailure;
  /** Not in an ember-cli-yadda suite, where the test framework sets the app up. */
  canReplay: boolean;
}

/** The page answers each in turn, but for `resume`. */
export type PromptOrder =
  /** Runs the last of these steps. The others have run already. */
  | { type: 'step'; steps: Step[] }
  /** Runs these steps in a fresh app. */
  | { type: 'replay'; steps: Step[] }
  /** As a replay, but the scenario's end counts too: its teardown, and the errors that it expects. */
  | { type: 'verify'; steps: Step[] }
  /** Also sends what the recorder still holds back. */
  | { type: 'record'; isOn: boolean }
  | { type: 'page' | 'resume' };

export interface PromptAnswer {
  status: StageReport['status'];
  failures: SentFailure[];
  remarks: string[];
  /** None before the app has visited one. */
  url?: string;
  /** A step that has passed, as it is to be saved. */
  step?: Step;
  outline?: string;
  labels?: string[];
}

export interface RecordedStep extends Pick<Step, 'text' | 'docString'> {
  /** A Given sets a variable. */
  kind: 'Given' | 'When' | 'Then';
  /** The text for the screen, where the real one holds a password. */
  masked?: string;
  /** How many of the steps before it this one stands for, as a double click does for two clicks. */
  replaces?: number;
}

export type PromptMessage =
  | { type: 'answer'; answer: PromptAnswer }
  | { type: 'recorded'; step: RecordedStep }
  | { type: 'unrecorded'; text: string }
  /** An error of the app's between two steps. */
  | { type: 'app-failed'; failure: SentFailure }
  | { type: 'resumed' };

export interface SentFailure {
  message: string;
  trace: string;
  /** As texts that a diff can show. */
  comparison?: { expected: string; actual: string };
}

export interface SentAttachment {
  body: string;
  mediaType: string;
  fileName?: string;
  isBase64?: boolean;
}

export interface SentStage extends Pick<StageReport, 'status' | 'duration'> {
  failures: SentFailure[];
  attachments: SentAttachment[];
  /** The key of the step's definition, then of those that it ran in turn. */
  definitions: string[];
}

export interface SentAttempt extends Omit<AttemptReport, 'before' | 'steps' | 'after'> {
  before: SentStage;
  steps: SentStage[];
  after: SentStage;
}

export interface SentDefinition {
  key: string;
  package?: string;
}

export type PageMessage =
  | { type: 'loaded'; path: string; isStale: boolean }
  | { type: 'warning'; text: string; namesBrowser?: boolean }
  | { type: 'stopped'; stop: Stop }
  | { type: 'prompt'; message: PromptMessage }
  | { type: 'definitions'; definitions: SentDefinition[] }
  | { type: 'attempt'; path: string; line: number; attempt: SentAttempt; trace?: unknown }
  | { type: 'feature-failed'; path: string; failure: SentFailure };

/** What the command puts into the page, as `globalThis.emberYaddaRun`, before the tests load. */
export interface PageConnection {
  plan: PagePlan;
  /** Set at the first failure in any page, under `--bail`. */
  hasBailed: boolean;
  send(message: PageMessage): void;
  /** Where the plan asks for a trace. */
  recorder?: Recorder;
  /** The page sets it while it is stopped, and the command calls it. */
  receive?: (order: PromptOrder) => void;
}

export function fingerprintOf({ annotations, description, scenarios }: Feature): number {
  // In arrays, since the generated module has the keys in another order.
  const text = JSON.stringify([
    annotations,
    description,
    scenarios.map((one) => [
      one.title,
      one.line,
      one.annotations,
      one.description,
      one.steps,
      one.slips,
    ]),
  ]);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}
