// Writes a hash entry for an undefined step.
import type { Step, StepKind } from '../model/feature.ts';
import type { Dictionary } from '../steps/step-hash.ts';
import { escapeRegExp } from '../text/escape-regexp.ts';

const VALUE = /("(?:[^"\\]|\\.)*"|(?<!\S)-?\d{1,15}(?:\.\d+)?(?!\S))/;

function termFor(value: string): string {
  if (value.startsWith('"')) return 'string';
  return value.includes('.') ? 'float' : 'integer';
}

function quote(text: string): string {
  return `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}

/** The kind of each step, with And, But and `*` taking that of the step before. */
export function impliedKinds(steps: Step[]): StepKind[] {
  let previous: StepKind = 'Any';
  return steps.map(({ kind }) => (previous = kind === 'Any' ? previous : kind));
}

export function snippetFor(
  step: Step,
  kind: StepKind = step.kind,
  dictionary: Dictionary = {},
): string {
  const parameters: string[] = [];
  const pattern = step.text
    .split(VALUE)
    .map((piece, at, pieces) => {
      const term = at % 2 === 1 ? termFor(piece) : undefined;
      // An app's own term of that name may match other text, and a letter would lengthen the name.
      if (!term || Object.hasOwn(dictionary, term) || /^\w/.test(pieces[at + 1] ?? ''))
        return escapeRegExp(piece);
      parameters.push(
        `${term === 'string' ? 'text' : 'number'}${parameters.length === 0 ? '' : parameters.length + 1}`,
      );
      return `$${term}`;
    })
    .join('');
  if (step.docString !== undefined) parameters.push('docString');
  if (step.table) parameters.push('table');

  const keyword = kind === 'Any' || kind === 'None' ? 'Define' : kind;
  return [
    `async ${quote(`${keyword} ${pattern}`)}(${parameters.join(', ')}) {`,
    `  throw new Error('This step is not written yet.');`,
    '},',
  ].join('\n');
}
