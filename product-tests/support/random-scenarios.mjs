// Random scenarios for the steps of e2e/fixtures/verdicts, and the verdict that each deserves.
import * as fc from 'fast-check';

const FAILURES = ['throws', 'rejects', 'asserts', 'hangs', 'crashes', 'leaks', 'pends', 'hurries'];

/** What a step, hook or teardown does in the first `times` attempts. After those, it passes. */
const deed = (passes) =>
  fc.record({
    does: fc.oneof(
      { weight: passes, arbitrary: fc.constant('passes') },
      { weight: 1, arbitrary: fc.constant('skips') },
      { weight: 4, arbitrary: fc.constantFrom(...FAILURES) },
    ),
    times: fc.constantFrom(1, 2, 9),
  });

const deedsOf = ({ before, steps, after }) => [before, ...steps.flatMap(Object.values), after];

const scenario = fc
  .record({
    retry: fc.constantFrom(0, 0, 1, 2),
    isExpected: fc.constantFrom(false, false, true),
    before: deed(40),
    steps: fc.array(fc.record({ step: deed(10), teardown: deed(60) }), {
      minLength: 1,
      maxLength: 3,
    }),
    after: deed(40),
  })
  // What a teardown returns means nothing.
  .filter(({ steps }) => steps.every(({ teardown }) => teardown.does !== 'pends'))
  // A rejection left behind has no one place, and only a failure in a step is an expected one.
  .filter((one) => !one.isExpected || deedsOf(one).every(({ does }) => does !== 'leaks'));

export async function randomScenarios(seed, numRuns) {
  const samples = await fc.sample(scenario, { seed, numRuns, unbiased: true });
  return Array.from(samples, (one, at) => ({ ...one, name: `S${at}` }));
}

export function featureOf(scenarios) {
  const text = ({ does, times }) => `${does}:${times}`;
  const lines = scenarios.flatMap(({ name, retry, isExpected, before, steps, after }) => [
    `@name=${name} @retry=${retry} @before=${text(before)} @after=${text(after)}${isExpected ? ' @fail' : ''}`,
    `Scenario: ${name}`,
    ...steps.map(({ step, teardown }) => `Given ${text(step)} and in the end ${text(teardown)}`),
  ]);
  return ['Feature: Random', ...lines].join('\n');
}

/** The model. */
export function verdictOf(scenario, attempt = 1) {
  const act = ({ does, times }) => (attempt <= times ? does : 'passes');
  const goesOn = (does) => does === 'passes' || does === 'leaks';
  const [around, inSteps] = [[act(scenario.before), act(scenario.after)], []];
  for (const { step, teardown } of scenario.steps) {
    if (![around[0], ...inSteps].every(goesOn)) break;
    inSteps.push(act(step));
    around.push(act(teardown));
  }
  const all = [...around, ...inSteps];
  const failures = all.filter((does) => FAILURES.includes(does));
  if (failures.length === 0 && all.includes('skips')) return 'skipped';
  if (scenario.isExpected)
    return failures.length > 0 && !around.some((does) => FAILURES.includes(does))
      ? 'failed as expected'
      : 'failed';
  if (failures.length === 0) return attempt > 1 ? 'flaky' : 'passed';
  const isRetried = attempt <= scenario.retry && failures.some((does) => does !== 'pends');
  return isRetried ? verdictOf(scenario, attempt + 1) : 'failed';
}
