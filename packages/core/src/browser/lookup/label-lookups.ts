// The runner collects the labels that a step looks up, to explain them if the step fails.
import type { LabelMatch } from '../../shared/labels/label-match.ts';

let recording: LabelMatch[] | undefined;

export function recordLookupsIn(lookups: LabelMatch[] | undefined): void {
  recording = lookups;
}

/** Keeps only the latest lookup of each label, since a waiting step repeats its own. */
export function recordLookup(match: LabelMatch): void {
  if (!recording) return;
  const earlier = recording.findIndex(([, label]) => label === match[1]);
  recording[earlier === -1 ? recording.length : earlier] = match;
}

/** Whether the runner will explain this lookup, should its step fail. */
export function isRecorded(match: LabelMatch): boolean {
  return recording?.includes(match) ?? false;
}
