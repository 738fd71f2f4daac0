import { readFileSync } from 'node:fs';

export function envelopesIn(ndjson) {
  const envelopes = ndjson.trim().split('\n').map(JSON.parse);
  return (kind) => envelopes.flatMap((envelope) => envelope[kind] ?? []);
}

/** Each feature's heading and scenarios. A step's line has its status and its definition's key. */
function featuresIn(ndjson, statusOf) {
  const all = envelopesIn(ndjson);
  const keys = new Map(all('stepDefinition').map(({ id, pattern }) => [id, pattern.source]));
  const results = new Map(
    all('testStepFinished').map((one) => [one.testStepId, one.testStepResult]),
  );
  const cases = new Map(all('testCase').map((one) => [one.pickleId, one]));
  const attempts = Map.groupBy(all('testCaseStarted'), ({ testCaseId }) => testCaseId);

  const linesOf = ({ id, name, steps }) =>
    cases.get(id).testSteps.flatMap(({ id, pickleStepId, stepDefinitionIds = [] }) => {
      const status = statusOf(results.get(id));
      const step = steps.find((one) => one.id === pickleStepId);
      if (!step)
        return status.startsWith('FAILED') ? `  ${status} around the steps of: ${name}` : [];
      const definitions = stepDefinitionIds.map((one) => JSON.stringify(keys.get(one)));
      return `  ${status} ${step.text}  <=  ${definitions.join()}`.trimEnd();
    });
  const features = Map.groupBy(all('pickle'), ({ uri }) => uri);
  return [...features.keys()].sort().map((uri) => ({
    heading: `${uri}: ${features.get(uri).length} scenarios`,
    scenarios: features.get(uri).map((pickle) => ({
      name: pickle.name,
      attempts: attempts.get(cases.get(pickle.id).id).length,
      lines: linesOf(pickle),
    })),
  }));
}

/**
 * A `message` report as lines: every step of every scenario, so that one step's verdict cannot hide
 * behind the same words elsewhere. As a script, it prints those of a file.
 */
export function verdictsIn(ndjson) {
  // Cucumber calls both an expected failure and the steps after it skipped.
  const statusOf = ({ status, exception }) =>
    exception?.type === 'ExpectedFailure' ? 'FAILED-AS-EXPECTED' : status;
  return featuresIn(ndjson, statusOf).flatMap(({ heading, scenarios }) => [
    heading,
    ...scenarios.flatMap(({ name, attempts, lines }) => [
      attempts > 1 ? `- ${name} (${attempts} attempts)` : `- ${name}`,
      ...lines,
    ]),
  ]);
}

/** The form in which the first release was saved: only the distinct steps of each feature. */
export function distinctVerdictsIn(ndjson) {
  return featuresIn(ndjson, ({ status }) => status).flatMap(({ heading, scenarios }) => [
    heading,
    ...new Set(scenarios.flatMap(({ lines }) => lines)),
  ]);
}

if (import.meta.main) console.log(verdictsIn(readFileSync(process.argv[2], 'utf8')).join('\n'));
