import assert from 'node:assert/strict';
import { test } from 'node:test';
import { saved, tempApp } from './temp-app.js';

const [first, second] = ['shard-1.ndjson', 'shard-2.ndjson'].map(saved);
const app = tempApp({ one: first, two: second });
const COUNTS = '6 scenarios (1 failed, 1 flaky, 1 failed as expected, 1 skipped, 2 passed)';

test('saved shards merge into every format, and the merged run opens again', () => {
  const names = ['message', 'html', 'junit', 'markdown', 'usage', 'trace'];
  const formats = names.map((name) => `--format=${name}:out/${name}`);
  app.expect(['report', 'two', 'one', ...formats], 1, COUNTS, 'Not yet');
  for (const name of names) assert.match(app.read(`out/${name}`), /Unsteady/, name);
  const { stdout } = app.expect(['report', 'out/message'], 1, COUNTS);
  assert.doesNotMatch(stdout, /other failure/);
});

test('a whole run that has passed exits 0, and a report may have standard output to itself', () => {
  app.write('whole', second.replace(/^.*ember-yadda\.run\+json.*\n/m, ''));
  const { stdout, stderr } = app.expect(['report', 'whole', '--format=junit'], 0);
  assert.match(stdout, /^<\?xml[^]*failures="0"[^]*<\/testsuite>\n$/);
  assert.match(stderr, /Passed in/);
});

test('a missing shard fails the report', () => {
  const { stdout } = app.expect(['report', 'two', '--format=junit'], 1, 'Shard 1/2 is missing.');
  assert.match(stdout, /failures="1"/);
});

test('so does a shard of another selection', () => {
  app.write('other', first.replace(/(?<=selection\\":\\")\w+/, 'other'));
  app.expect(
    ['report', 'other', 'two'],
    1,
    'Shard 2/2 is missing.',
    'runs with different scenarios',
  );
});

test('a shard that is cut short, anywhere, fails the report', () => {
  for (const [end, ...texts] of [
    [0, 'cut is cut short.', 'Shard 2/2 is missing.'],
    [second.indexOf('"testStepFinished"'), '(shard 2/2) is cut short.', '3 not run'],
    [second.lastIndexOf('{"testCaseFinished"'), '1 not run'],
    [second.length - 9, COUNTS, 'is cut short.'],
  ]) {
    app.write('cut', second.slice(0, end));
    app.expect(['report', 'one', 'cut', '--format=junit:x', '--format=usage:y'], 1, ...texts);
  }
});

test('messages and fields of a later version are let through', () => {
  app.write('later', `${first.replaceAll('{"pickle":{', '{"pickle":{"new":1,')}{"novelty":{}}\n`);
  app.expect(['report', 'later', 'two'], 1, COUNTS);
});

test('control characters do not reach the terminal', () => {
  app.write('escapes', first.replaceAll('Not yet', '\\u001b[2J').replaceAll('Unsteady', '\\u0007'));
  const { stdout } = app.expect(['report', 'escapes'], 1, '\ufffd[2J');
  assert.doesNotMatch(stdout, /[^\P{Cc}\n]/u);
});

test('files that cannot be merged are refused', () => {
  app.write('edited', second.replace('Scenario: Passes last', 'Scenario: Edited'));
  app.write('holed', first.replace('\n', '\n{"sou\n'));
  for (const [args, message] of [
    [[], 'Name at least one'],
    [['absent'], 'There is no file absent.'],
    [['package.json'], 'package.json:1 is not a Cucumber Message.'],
    [['holed'], 'holed:2 is not a Cucumber Message.'],
    [['one', 'two', 'one'], 'one and one both hold shard 1/2.'],
    [['one', 'edited'], 'different versions of tests/acceptance/red/failures.feature'],
    [['one', '--format=message:one'], 'is one of the input files'],
    [['one', '--format=html:one/report.html'], 'cannot be written'],
  ]) {
    app.expect(['report', ...args], 2, message);
  }
  assert.equal(app.read('one'), first);
});
