// Cucumber's formatters know one result for each scenario. So each browser gets a copy of the features.
import type { Envelope } from '@cucumber/messages';
import type { Results } from '../messages/results.ts';
import { remember } from '../storage/remember.ts';

const IDS = new Set(['id', 'astNodeId', 'astNodeIds', 'pickleId', 'pickleStepId']);

/** For each test case, what tells it from the others of its scenario. Often that is nothing. */
function labelsOf({ scenarios, hasSeveralBrowsers }: Results): Map<string, string> {
  const counts = new Map<string, number>();
  return new Map(
    scenarios.map(({ testCaseId, pickle, browser }) => {
      const where = hasSeveralBrowsers && browser ? [`in ${browser}`] : [];
      // Saved runs may be merged that ran it alike.
      const key = `${pickle.id} ${where.join()}`;
      const count = (counts.get(key) ?? 0) + 1;
      counts.set(key, count);
      return [testCaseId, [...where, ...(count > 1 ? [`run ${count}`] : [])].join(', ')];
    }),
  );
}

function copyFor(label: string, envelope: Envelope): Envelope {
  if (label === '') return envelope;
  const mark = (text: string): string => `${text} (${label})`;
  const copy = JSON.parse(JSON.stringify(envelope), (key, value: string | string[]) => {
    if (!IDS.has(key) && key !== 'uri') return value;
    return Array.isArray(value) ? value.map(mark) : mark(value);
  }) as Envelope;
  const feature = copy.gherkinDocument?.feature;
  if (feature) feature.name = mark(feature.name || envelope.gherkinDocument!.uri!);
  return copy;
}

/** @param envelopes Those of a whole run. */
export function withRunsApart(envelopes: Envelope[], results: Results): Envelope[] {
  const labelOfCase = labelsOf(results);
  /** By the id of a pickle, and by the path of a feature. */
  const labels = new Map<string, Set<string>>();
  for (const { testCaseId, pickle } of results.scenarios)
    for (const key of [pickle.id, pickle.uri])
      remember(labels, key, () => new Set()).add(labelOfCase.get(testCaseId)!);

  return envelopes.flatMap((envelope) => {
    const { source, gherkinDocument, pickle, testCase } = envelope;
    const key = pickle?.id ?? (source ?? gherkinDocument)?.uri;
    if (key) return [...(labels.get(key) ?? [''])].map((label) => copyFor(label, envelope));
    if (!testCase) return envelope;
    // Its own ids stay, since its results refer to them.
    const copy = copyFor(labelOfCase.get(testCase.id) ?? '', envelope).testCase!;
    const testSteps = copy.testSteps.map((step, at) => ({
      ...step,
      id: testCase.testSteps[at]!.id,
    }));
    return { testCase: { ...copy, id: testCase.id, testSteps } };
  });
}
