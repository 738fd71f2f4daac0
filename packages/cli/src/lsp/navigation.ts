// Go to definition, and hover.
import {
  alignFields,
  paragraphs,
  parseStep,
  wholeKey,
  type LabelPart,
} from '@ember-yadda/core/-private/analysis';
import { MarkupKind, type Hover, type Location } from 'vscode-languageserver';
import { partsOf } from '../analysis/checks/check-labels.ts';
import type { Entry } from '../analysis/evaluate/values.ts';
import { satisfying } from '../analysis/labels/label-index.ts';
import type { Place } from '../analysis/place.ts';
import {
  describeArguments,
  describeReading,
  documentationOf,
  headingOf,
} from '../analysis/steps/describe-definition.ts';
import type { StepSet } from '../analysis/steps/step-set.ts';
import { traceSteps, type Trace } from '../analysis/steps/trace-step.ts';
import { locationOf } from './ranges.ts';
import type { Cursor } from './workspace.ts';

/** One for each example row. */
function tracesAt({ app, file, line, set }: Cursor): Trace[] {
  const { reading, feature, source } = app.read(file);
  if (reading.errors.length === 0) {
    return feature.scenarios.flatMap(({ steps }) => {
      const at = steps.findIndex((step) => step.line === line);
      return traceSteps(steps.slice(0, at + 1), set).slice(-1);
    });
  }
  // A mistake elsewhere in the file need not blind the editor.
  const step = parseStep(source.lineAt(line), feature.keywords);
  return traceSteps(step.keyword ? [step] : [], set);
}

function labelAt({ app, file, line, column }: Cursor, traces: Trace[]): LabelPart | undefined {
  const text = app.read(file).source.lineAt(line);
  return traces
    .flatMap(({ labels }) => labels)
    .flatMap((label) => [partsOf(label)].flat().filter((part) => typeof part !== 'string'))
    .sort((a, b) => b.name.length - a.name.length)
    .find(({ name, value }) => {
      const written = value === undefined ? name : `${name}(${value})`;
      const start = text.lastIndexOf(written, column - 1);
      return start >= 0 && column - 1 < start + written.length;
    });
}

function lookAt(cursor: Cursor): { traces: Trace[]; entries: Entry[]; labelPlaces: Place[] } {
  const { app, file } = cursor;
  const traces = tracesAt(cursor);
  const label = labelAt(cursor, traces);
  return {
    traces,
    entries: [...new Set(traces.flatMap(({ entries }) => entries))],
    labelPlaces: label
      ? [...satisfying(app.read(file).attributes, label), ...app.labels().placesOf(label)]
      : [],
  };
}

export function definitionsAt(cursor: Cursor): Location[] {
  const { entries, labelPlaces } = lookAt(cursor);
  return (labelPlaces.length > 0 ? labelPlaces : entries.map(({ place }) => place)).map(locationOf);
}

/** A fence that nothing in the text can close. */
function fenced(text: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

export function describeInMarkdown(entry: Entry, set: StepSet): string {
  const { description, examples } = documentationOf(entry);
  return paragraphs(
    fenced(headingOf(entry, [set])),
    description,
    examples.length > 0 && `Example:\n${fenced(examples.join('\n'))}`,
  );
}

export function hoverAt(cursor: Cursor): Hover | null {
  const { sources } = cursor.app;
  const { traces, entries, labelPlaces } = lookAt(cursor);
  const ofLabel = labelPlaces
    .slice(0, 5)
    .map((place) =>
      fenced(
        `${sources.nameOf(place)}\n${sources.text(place.file).lineAt(place.line).trim().slice(0, 200)}`,
      ),
    );
  const ofSteps = entries.map((entry) => {
    const trace = traces.find((one) => one.entries.includes(entry))!;
    return paragraphs(
      describeInMarkdown(entry, cursor.set),
      fenced(
        alignFields([
          ...describeReading(trace),
          ['Key', wholeKey(entry.key)],
          ...describeArguments(trace.arguments),
          ['Defined', sources.nameOf(entry.place)],
        ]),
      ),
    );
  });
  const value = (ofLabel.length > 0 ? ofLabel : ofSteps).join('\n\n---\n\n');
  return value === '' ? null : { contents: { kind: MarkupKind.Markdown, value } };
}
