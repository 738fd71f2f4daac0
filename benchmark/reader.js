// Times the reader at two sizes, in both dialects, and its refusals.
// Usage: pnpm run bench:reader
import { readFeature, toFeature } from '../packages/core/dist/node/-private/reader.js';

const RUNS = 7;
const times = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join('\n');

const scenario = (at, block) => `
  @tag${at % 7}
  Scenario: Renaming post ${at}
    Given there is a record of type Post with the following properties:
      ${block}
      { "id": ${at}, "title": "Draft" }
      ${block}
${times(9, (step) => `    And the Title of Post ${step} should say "${at}"`)}`;

const outline = (rows, [left, right], header) => `
  Scenario: Renaming post ${left}id${right}
${times(10, (step) => `    Then the Title of Post ${step} should say "${left}title${right}"`)}
  ${header}:
    | id | title |
${times(rows, (at) => `    | ${at} | Title ${at} |`)}`;

const SHAPES = {
  'Gherkin, scenarios': (count) => times(count, (at) => scenario(at, '"""')),
  'Gherkin, example rows': (count) => outline(count, '<>', 'Examples'),
  'Yadda, scenarios': (count) => times(count, (at) => scenario(at, '---')),
  'Yadda, example rows': (count) => outline(count, '[]', 'Where'),
};

const TOO_LARGE = {
  'over 10 MB': () => '#'.repeat(11 * 2 ** 20),
  '20,001 scenarios in nearly 10 MB': () =>
    times(20_001, (at) => `Scenario: ${at}\n${times(20, () => '  Given the same step')}`),
  '700,000 empty scenarios': () => times(700_000, () => 'Scenario: x'),
  '300,000 example rows': () => outline(300_000, '<>', 'Examples'),
  '200,000 rows between rules': () =>
    `Scenario: [a]\nGiven [b]\nWhere:\na | b\n${times(200_000, (at) => `-----\n${at} | x`)}`,
  '900,000 rows of one column': () =>
    `Scenario: x\nGiven [a]\nWhere:\na\n${times(900_000, String)}`,
  '1,000 steps for 19,000 rows': () =>
    `Scenario: x\n${times(1000, () => 'Given <a>')}\nExamples:\n|a|\n${times(19_000, () => '|1|')}`,
};

function measure(body) {
  const bytes = Buffer.from(`Feature: Posts\n${body}`);
  const runs = Array.from({ length: RUNS }, () => {
    globalThis.gc();
    const [heap, start] = [process.memoryUsage().heapUsed, performance.now()];
    const reading = readFeature(bytes, 'posts.feature');
    const feature = toFeature(reading);
    const ms = performance.now() - start;
    globalThis.gc();
    const kept = process.memoryUsage().heapUsed - heap;
    return { ms, kept, scenarios: feature.scenarios.length, error: reading.errors[0] };
  });
  const kept = Math.max(...runs.map((run) => run.kept));
  return { ...runs.sort((a, b) => a.ms - b.ms)[RUNS >> 1], kept };
}

if (!globalThis.gc) throw new Error('Run this with `node --expose-gc`.');

for (const [name, write] of Object.entries(SHAPES)) {
  for (const count of [1000, 10_000]) {
    const { ms, kept, scenarios, error } = measure(write(count));
    if (scenarios !== count) throw new Error(`${name}: read ${scenarios}. ${error?.message}`);
    console.log(`${name}, ${count}: ${ms.toFixed(0)} ms, ${(kept / 2 ** 20).toFixed(1)} MB kept`);
  }
}

for (const [name, write] of Object.entries(TOO_LARGE)) {
  const { ms, error } = measure(write());
  if (!error?.reason.includes('limit')) throw new Error(`${name}: not refused for its size.`);
  console.log(`Refusing ${name}: ${ms.toFixed(0)} ms`);
}
