// Which definitions are used. When in doubt, one is.
import {
  lineOf,
  mentionsVariable,
  parseStep,
  type Keywords,
  type Step,
} from '@ember-yadda/core/-private/analysis';
import type { AppAnalysis } from '../app-analysis.ts';
import { idOf, type Entry } from '../evaluate/values.ts';
import { remember } from '../../storage/remember.ts';
import { HOLE } from '../scripts/calls-in-tests.ts';
import { GherkinStep } from '../steps/gherkin-model.ts';
import type { StepSet } from '../steps/step-set.ts';
import { traceSteps } from '../steps/trace-step.ts';

const QUOTED = /"(?:[^"\\]|\\.)*"/g;

/** The words that every step of a key has. */
function literalWords(key: string): string[] {
  let text = key.replace(/^(?:Given|When|Then|Define) |\\.|\[.*?\]|\$\w+/g, ' ');
  while (/\([^()]*\)/.test(text)) text = text.replace(/\([^()]*\)/g, ' ');
  return (
    text
      .replace(/.[?*]/g, ' ')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  );
}

/** Steps that a definition could take from a step's block or strings, and hand to `this.run()`. */
function embeddedIn({ text, docString, table }: Step): string[] {
  const quoted = (text.match(QUOTED) ?? []).map((found) =>
    found.slice(1, -1).replace(/\\(.)/g, '$1'),
  );
  const blocks = docString?.split(/\n\s*\n/) ?? [];
  return [...quoted, ...blocks, ...(docString?.split('\n') ?? []), ...(table?.flat() ?? [])];
}

export class Uses {
  readonly ids = new Set<string>();
  readonly #app: AppAnalysis;
  readonly #seen = new Map<StepSet, Set<string>>();

  constructor(app: AppAnalysis) {
    this.#app = app;
  }

  addFeature(file: string): void {
    const set = this.#app.stepSetOf(file);
    if (typeof set === 'string') return;
    const { scenarios, keywords } = this.#app.read(file).feature;
    const runsAnyText = this.#app.calls().runs.some(({ text }) => text === HOLE);
    for (const { steps } of scenarios) {
      this.#add(steps, set);
      if (runsAnyText)
        for (const text of steps.flatMap(embeddedIn)) this.#addText(text, set, keywords);
    }
  }

  /** What the definitions use of each other. */
  addDefinitions(set: StepSet, keywords: Keywords): void {
    for (const { text } of this.#app.calls().runs) this.#addText(text, set, keywords);
    for (const { value } of set.entries.values()) {
      const target = typeof value === 'string' && set.entries.get(value);
      if (target) this.ids.add(idOf(target));
      for (const step of value instanceof GherkinStep ? value.body.steps : [])
        this.#add([{ ...step, text: step.text.replace(/<\w+>/g, HOLE) }], set);
    }
  }

  #addText(text: string, set: StepSet, keywords: Keywords): void {
    const step = parseStep(text, keywords);
    if (
      step.text !== HOLE &&
      (mentionsVariable(step.text) || set.library().standingOf(step).edition < Infinity)
    )
      this.#add([step], set);
  }

  #add(steps: Step[], set: StepSet, running: Entry[] = []): void {
    traceSteps(steps, set).forEach(({ entries, body, isCertain }, at) => {
      const step = steps[at]!;
      for (const entry of entries) this.ids.add(idOf(entry));
      if (body && !running.includes(entries[0]!))
        this.#add(body.steps, set, [...running, ...entries]);
      if (!isCertain || mentionsVariable(step.text.replace(QUOTED, '')))
        this.#addPossible(step, set);
    });
  }

  /** For a step whose text or match is not known in full: every definition whose words it has. */
  #addPossible(step: Step, set: StepSet): void {
    const line = lineOf(step).toLowerCase();
    const seen = remember(this.#seen, set, () => new Set());
    if (seen.has(line)) return;
    seen.add(line);
    for (const entry of set.entries.values())
      if (literalWords(entry.key).every((word) => line.includes(word))) this.ids.add(idOf(entry));
  }
}
