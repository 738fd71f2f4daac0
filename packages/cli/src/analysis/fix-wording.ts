// Rewrites the steps of a feature that had to be reworded, in their definitions' words.
import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { lineOf, type Feature, type Step } from '@ember-yadda/core/-private/analysis';
import { readFeature, toFeature } from '@ember-yadda/core/-private/reader';
import type { AppAnalysis } from './app-analysis.ts';
import { idOf } from './evaluate/values.ts';
import type { StepSet } from './steps/step-set.ts';
import { traceSteps, type Trace } from './steps/trace-step.ts';

export interface Fixes {
  /** The lines that were rewritten. */
  fixed: number[];
  /** Those that were not, and why. */
  left: Map<number, string>;
}

type Traced = [step: Step, trace: Trace];

function traceFeature({ scenarios }: Feature, set: StepSet): Traced[] {
  return scenarios.flatMap(({ steps }) =>
    traceSteps(steps, set).map((trace, at): Traced => [steps[at]!, trace]),
  );
}

const meaningOf = ([, { entries, arguments: values }]: Traced): string =>
  JSON.stringify([entries.map(idOf), values]);

/** `And` stays. Another keyword gives way to the definition's, in the feature's language. */
function lineFor(step: Step, read: Step, { keywords }: Feature): string {
  const isKept = step.kind === 'Any' || step.kind === read.kind;
  const keyword = isKept
    ? step.keyword
    : Object.keys(keywords).find((one) => keywords[one] === read.kind);
  return (keyword ?? step.keyword) + read.text;
}

function whyLeft(
  [step, { isConditional, isCertain, reading }]: Traced,
  source: string,
  set: StepSet,
): string | undefined {
  if (reading?.timing) return 'it has a time or "never"';
  if (isConditional) return 'what it means depends on the page';
  if (!isCertain || set.gaps.length > 0)
    return 'the app has steps that cannot be found without running its code';
  return source.includes(lineOf(step)) ? undefined : 'it has a placeholder';
}

export function fixWording(file: string, app: AppAnalysis): Fixes {
  const { reading, feature, source } = app.read(file);
  const set = app.stepSetOf(file);
  const left = new Map<number, string>();
  if (reading.errors.length > 0 || typeof set === 'string') return { fixed: [], left };

  const before = traceFeature(feature, set);
  const bytes = readFileSync(file);
  const edits = new Map<number, [written: string, fixed: string]>();
  for (const traced of before) {
    const [step, { reading: read }] = traced;
    if (!read || read.isExact) continue;
    const reason =
      isUtf8(bytes) && !bytes.includes(0)
        ? whyLeft(traced, source.lineAt(step.line), set)
        : 'the file is not in UTF-8';
    if (reason) left.set(step.line, reason);
    else edits.set(step.line, [lineOf(step), lineFor(step, read.step, feature)]);
  }

  // Each line keeps its own ending.
  const lines = bytes.toString().split(/(?<=\n|\r(?!\r?\n))/);
  while (edits.size > 0) {
    const text = lines
      .map((line, at) => {
        const [written, fixed] = edits.get(at + 1) ?? [];
        return written === undefined ? line : line.replace(written, () => fixed!);
      })
      .join('');
    const after = traceFeature(toFeature(readFeature(text, feature.path, app.options())), set);
    const changed = before.find((one, at) => !after[at] || meaningOf(one) !== meaningOf(after[at]));
    if (!changed) {
      writeFileSync(file, text);
      break;
    }
    // A new keyword also bears on each `And` after it.
    const edited = [...edits.keys()];
    const line = edited.findLast((one) => one <= changed[0].line) ?? edited[0]!;
    edits.delete(line);
    left.set(line, 'after rewriting, it or a later step would match a different definition');
  }
  return { fixed: [...edits.keys()], left };
}
