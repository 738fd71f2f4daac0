import type { Step, StepKind } from '@ember-yadda/core/-private/analysis';
import type { Place } from './place.ts';

/** An error would fail a run. A note says what could not be worked out. */
export const SEVERITIES = {
  syntax: 'error',
  'undefined-step': 'error',
  'ambiguous-step': 'error',
  'broken-step': 'error',
  'lost-step': 'error',
  'lost-text': 'error',
  'broken-definition': 'error',
  'broken-annotation': 'error',
  'unverified-step': 'warning',
  'unused-definition': 'warning',
  'duplicate-definition': 'warning',
  'duplicate-title': 'warning',
  'mistyped-annotation': 'warning',
  'unknown-term': 'warning',
  'unknown-label': 'warning',
  'not-analysed': 'note',
} as const;

export type Rule = keyof typeof SEVERITIES;

export interface Finding {
  rule: Rule;
  place: Place;
  message: string;
  /** What a definition would have to match. */
  undefinedStep?: { step: Step; kind: StepKind };
}

/** In the order of their places, and each once: outlines and backgrounds repeat their steps. */
export function arrangeFindings(findings: Finding[]): Finding[] {
  const distinct = new Map(
    findings.map((finding) => {
      const { file, line, column } = finding.place;
      return [`${file}:${line}:${column}:${finding.message}`, finding];
    }),
  );
  return [...distinct.values()].sort(({ place: a }, { place: b }) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
  );
}
