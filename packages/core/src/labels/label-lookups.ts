// The runner collects the labels that a step looks up, to explain them if the step fails.
import type { LabelMatch } from './find-by-label.ts';

let recording: LabelMatch[] | undefined;

export function recordLookupsIn(lookups: LabelMatch[] | undefined): void {
  recording = lookups;
}

export function recordLookup(match: LabelMatch): void {
  recording?.push(match);
}

/** Whether the runner will explain this lookup, should its step fail. */
export function isRecorded(match: LabelMatch): boolean {
  return recording?.includes(match) ?? false;
}
