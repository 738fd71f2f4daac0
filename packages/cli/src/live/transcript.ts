// The steps that have passed or been recorded. They are kept here, so they outlive the browser.
import {
  impliedKinds,
  scenariosOf,
  type RecordedStep,
  type Step,
} from '@ember-yadda/core/-private/events';
import { vocabularyOf, type Vocabulary } from '@ember-yadda/core/-private/reader';
import type { Case } from '../select/app-features.ts';
import { keywordFor, linesOf } from './gherkin-text.ts';

export class Transcript {
  readonly steps: Step[];
  readonly vocabulary: Vocabulary;
  /** The steps that some file holds already. */
  readonly #saved: Set<Step>;
  readonly #backgroundLines: Set<number>;

  constructor(steps: Step[], { file: { reading } }: Case) {
    this.steps = [...steps];
    this.vocabulary = vocabularyOf(reading.language);
    this.#saved = new Set(steps);
    const backgrounds = scenariosOf(reading.document!).flatMap((one) => one.backgrounds);
    this.#backgroundLines = new Set(
      backgrounds.flatMap((one) => one.steps).map(({ location }) => location.line),
    );
  }

  get unsavedCount(): number {
    return this.steps.filter((step) => !this.#saved.has(step)).length;
  }

  get lines(): string[] {
    return this.steps.flatMap(linesOf);
  }

  noteSaved(): void {
    for (const step of this.steps) this.#saved.add(step);
  }

  addRecorded({ kind, text, docString, replaces = 0 }: RecordedStep): Step {
    const { steps } = this;
    steps.length -= replaces;
    const at = kind === 'Given' ? this.#endOfSetUp() : steps.length;
    const isRepeated = impliedKinds(steps)[at - 1] === kind && !this.#isBackground(steps[at - 1]!);
    const written = isRepeated ? 'Any' : kind;
    const keyword = keywordFor(written, this.vocabulary);
    const step: Step = { keyword, kind: written, text, docString, line: 0 };
    steps.splice(at, 0, step);
    return step;
  }

  #isBackground({ line }: Step): boolean {
    return this.#backgroundLines.has(line);
  }

  /** Where a person would write another Given. */
  #endOfSetUp(): number {
    const at = this.steps.findIndex(
      (step) => !this.#isBackground(step) && (step.kind === 'When' || step.kind === 'Then'),
    );
    return at < 0 ? this.steps.length : at;
  }
}
