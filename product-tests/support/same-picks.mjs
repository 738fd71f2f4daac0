// Compares the definitions that `ember-yadda check` picks with those that a browser has run.
import assert from 'node:assert/strict';
import { AppAnalysis } from '../../packages/cli/dist/analysis/app-analysis.js';
import { traceSteps } from '../../packages/cli/dist/analysis/steps/trace-step.js';

/**
 * @param ndjson The `message` report of a run of the whole app.
 * @returns The titles of the scenarios whose steps the browser never resolved, and the count of the other steps.
 */
export function assertSamePicks(root, ndjson) {
  const envelopes = ndjson.trim().split('\n').map(JSON.parse);
  const all = (kind) => envelopes.flatMap((envelope) => envelope[kind] ?? []);
  const keys = new Map(all('stepDefinition').map(({ id, pattern }) => [id, pattern.source]));
  const app = new AppAnalysis(root);
  const result = { unresolved: [], steps: 0 };

  for (const file of app.features()) {
    const { reading, feature } = app.read(file);
    const set = app.stepSetOf(file);
    assert.deepEqual(set.gaps, []);
    reading.pickles.forEach(({ id }, at) => {
      const { title, line, steps } = feature.scenarios[at];
      const picked = all('testCase')
        .find(({ pickleId }) => pickleId === id)
        ?.testSteps.filter(({ pickleStepId }) => pickleStepId)
        .map(({ stepDefinitionIds }) => stepDefinitionIds.map((one) => keys.get(one)));
      if (!picked?.flat().length) return result.unresolved.push(title);
      traceSteps(steps, set).forEach(({ entries, isConditional }, index) => {
        // What this one means depends on the page.
        if (isConditional) return;
        // The browser picks for such a step only once the variable has a value.
        const isOpen = entries.every(({ key }) => key.includes('(?#v'));
        if (isOpen && steps[index].text.replace(/"[^"]*"/g, '').includes('${')) return;
        const place = `${feature.path}:${steps[index].line}, for line ${line}`;
        assert.deepEqual([place, ...entries.map(({ key }) => key)], [place, ...picked[index]]);
        result.steps++;
      });
    });
  }
  return result;
}
