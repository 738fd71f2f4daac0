// The one seam between the runner and whatever drives it from outside.
import type { Feature, Scenario } from '../../shared/model/feature.ts';
import type { Failure } from '../../shared/events/failure.ts';
import type { PageConnection } from '../../shared/events/protocol.ts';
import type { Recorder } from '../../shared/events/recorder.ts';
import type { Library } from '../../shared/library/library.ts';
import type { AttemptReport, Attachment } from '../../shared/events/attempt-report.ts';

export interface Observer {
  /** For scenarios without `@retry`. */
  retries: number;
  /** Decides whether, when and with which of its scenarios a feature becomes tests. */
  featureLoaded(feature: Feature, define: (selected: Feature) => void): void;
  allFeaturesLoaded(): void;
  /** Asked as each scenario is about to start. */
  reasonToSkip(): string | undefined;
  /** The page as it is now. Without this, no snapshots are taken. */
  snapshot?(): Attachment | undefined;
  /** In a run that records a trace. */
  recorder?: Recorder;
  /** The way to the command's prompt, in a run that has one. */
  prompt?: PageConnection;
  libraryLoaded?(feature: Feature, library: Library): void;
  /** For a scenario that is skipped beforehand, this is called while tests are being defined. */
  attemptFinished(feature: Feature, scenario: Scenario, report: AttemptReport): void;
  /** A failure that belongs to no scenario: an unreadable file, an `after` hook. */
  featureFailed(path: string, failure: Failure): void;
}

let observer: Observer | undefined;

export function observeWith(newObserver: Observer | undefined): void {
  observer = newObserver;
}

export function currentObserver(): Observer | undefined {
  return observer;
}
