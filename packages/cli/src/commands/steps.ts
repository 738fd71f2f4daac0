import {
  alignFields,
  indent,
  paragraphs,
  parseStep,
  wholeKey,
  type Keywords,
} from '@ember-yadda/core/-private/analysis';
import { idOf, type Entry } from '../analysis/evaluate/values.ts';
import { openApp } from '../analysis/open-app.ts';
import {
  definitionsIn,
  describeArguments,
  describeReading,
  documentationOf,
  headingOf,
} from '../analysis/steps/describe-definition.ts';
import type { StepSet } from '../analysis/steps/step-set.ts';
import { traceStep } from '../analysis/steps/trace-step.ts';
import { asPlainText, counted, shownPath, shownPlace } from '../formats/terminal-text.ts';
import { defineCommand } from '../command-line/command.ts';
import { print } from '../command-line/print.ts';
import { UsageError } from '../command-line/usage-error.ts';

const MOST_NOTES = 5;

export default defineCommand({
  operands: '[WORD...]',
  details: [
    'Lists the steps that have all the words in their key, description or examples.',
    'Given a whole step in quotes, it shows the definition that would run, and its arguments.',
    'Exits 1 if it finds no step, or 2 if it finds none but could not analyse all the steps files.',
  ].join('\n'),

  async run(words) {
    const app = openApp();
    const sets = app.stepSetsOf([undefined, ...app.features()]);
    if (sets.length === 0) throw new UsageError(app.stepSetOf() as string);
    const gaps = sets.flatMap(({ gaps }) => gaps);
    const notes = [
      ...new Set(gaps.map(({ place, reason }) => `${shownPlace(place)}: note: ${reason}`)),
    ];
    for (const note of notes.slice(0, MOST_NOTES))
      console.error(asPlainText(`${note} Some steps may be missing below.`));
    if (notes.length > MOST_NOTES)
      console.error(`And ${counted(notes.length - MOST_NOTES, 'more note')}.`);

    const query = words.join(' ');
    const { text, isFound } = answer(query, sets, app.keywords());
    const isUnknown = !isFound && notes.length > 0;
    await print(asPlainText(isUnknown ? cannotTell(query, text) : text));
    return isFound ? 0 : isUnknown ? 2 : 1;
  },
});

function cannotTell(query: string, seen: string): string {
  const cause = 'the app has steps that cannot be found without running its code.';
  if (query === '') return `No step can be listed: ${cause}`;
  const ambiguity = /^(?:Undefined|No step)/.test(seen)
    ? undefined
    : `Judging by the code that could be analysed: ${seen}`;
  return paragraphs(`Cannot tell whether a step fits "${query}": ${cause}`, ambiguity);
}

function describe(entry: Entry, sets: StepSet[], more: [string, string][] = []): string {
  const { description, examples } = documentationOf(entry);
  const fields: [string, string][] = [
    ...examples.map((example): [string, string] => ['Example', example]),
    ['Defined', shownPlace(entry.place)],
    ...more,
  ];
  return `${headingOf(entry, sets)}\n${indent([description, alignFields(fields)].filter(Boolean).join('\n'))}`;
}

function search(query: string, sets: StepSet[]): Entry[] {
  const words = query.toLowerCase().split(/\s+/);
  return definitionsIn(sets).filter((entry) => {
    const { description, examples } = documentationOf(entry);
    const text = [entry.key, headingOf(entry, sets), description, ...examples]
      .join('\n')
      .toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

function answer(
  query: string,
  sets: StepSet[],
  keywords: Keywords,
): { text: string; isFound: boolean } {
  const step = parseStep(query, keywords);
  // Steps files that agree are shown once.
  const winners = new Map<string, string>();
  for (const set of query === '' ? [] : sets) {
    const trace = traceStep(step, set);
    const [entry] = trace.entries;
    if (!entry || !('key' in set.library().resolve(step)) || winners.has(idOf(entry))) continue;
    const through: [string, string][] = set === sets[0] ? [] : [['Through', shownPath(set.file)]];
    winners.set(
      idOf(entry),
      describe(entry, sets, [
        ...describeReading(trace),
        ['Key', wholeKey(entry.key)],
        ...through,
        ...describeArguments(trace.arguments),
      ]),
    );
  }
  // Without a keyword, words may happen to be a step, and are still a search.
  if (winners.size > 0 && step.keyword !== '')
    return { text: paragraphs(...winners.values()), isFound: true };

  const resolved = sets[0]!.library().resolve(step);
  const problem = 'problem' in resolved ? resolved : undefined;
  if (step.keyword !== '' && problem && problem.problem !== 'undefined')
    return { text: problem.message, isFound: false };
  const others = search(query, sets).filter((entry) => !winners.has(idOf(entry)));
  const found = [...winners.values(), ...others.map((entry) => describe(entry, sets))];
  if (found.length > 0)
    return { text: paragraphs(...found, `${counted(found.length, 'step')}.`), isFound: true };
  return {
    text:
      step.keyword && problem
        ? problem.message
        : query
          ? `No step has "${query}".`
          : 'The app has no steps.',
    isFound: false,
  };
}
