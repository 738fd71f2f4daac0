import { readFileSync } from 'node:fs';

/**
 * A `message` report as lines: each feature with its count of scenarios, and each distinct step in
 * it with its status and its definition's key. As a script, it prints those of a file.
 */
export function verdictsIn(ndjson) {
  const envelopes = ndjson.trim().split('\n').map(JSON.parse);
  const all = (kind) => envelopes.flatMap((envelope) => envelope[kind] ?? []);
  const keys = new Map(all('stepDefinition').map(({ id, pattern }) => [id, pattern.source]));
  const results = new Map(
    all('testStepFinished').map((one) => [one.testStepId, one.testStepResult]),
  );
  const cases = new Map(all('testCase').map((one) => [one.pickleId, one]));

  const linesOf = ({ id, name, steps }) =>
    cases.get(id).testSteps.flatMap(({ id, pickleStepId, stepDefinitionIds = [] }) => {
      const { status } = results.get(id);
      const step = steps.find((one) => one.id === pickleStepId);
      if (!step) return status === 'FAILED' ? `  FAILED around the steps of: ${name}` : [];
      const definitions = stepDefinitionIds.map((one) => JSON.stringify(keys.get(one)));
      return `  ${status} ${step.text}  <=  ${definitions.join()}`.trimEnd();
    });
  const features = Map.groupBy(all('pickle'), ({ uri }) => uri);
  return [...features.keys()]
    .sort()
    .flatMap((uri) => [
      `${uri}: ${features.get(uri).length} scenarios`,
      ...new Set(features.get(uri).flatMap(linesOf)),
    ]);
}

if (import.meta.main) console.log(verdictsIn(readFileSync(process.argv[2], 'utf8')).join('\n'));
