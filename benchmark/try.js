// `ember-yadda try`: from a line's Enter to its answer.
import { conversation, DESK, liveApp } from '../product-tests/support/live-app.mjs';
import { printMedian, secondsFor } from './support/measure.js';

const ROUNDS = 30;
const ENTRIES = [
  ['a click', () => 'When I click "Add"', 'passed'],
  ['a check', (round) => `Then I should see "Count: ${round + 1}"`, 'passed'],
  ['filling a field', (round) => `When I fill in "Email" with "ann${round}@example.com"`, 'passed'],
  ['a label that finds nothing', (round) => `When I click "Remove ${round}"`, 'failed'],
];

const app = await liveApp('bench-try');
const child = app.launch(['try', '--dist', 'dist', '--json', DESK]);
const say = conversation(child);
await say(':steps');

const times = ENTRIES.map(() => []);
for (let round = 0; round < ROUNDS; round++) {
  for (const [at, [, entry, expected]] of ENTRIES.entries()) {
    const seconds = await secondsFor(async () => {
      const { status, message } = await say(entry(round));
      if (status !== expected) throw new Error(`${entry(round)} has ${status}. ${message}`);
    });
    times[at].push(seconds * 1000);
  }
}
child.stdin.end();
ENTRIES.forEach(([name], at) => printMedian(`${name}, milliseconds`, times[at], 0));
