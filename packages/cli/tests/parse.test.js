import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../bin/ember-yadda.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'ember-yadda-parse-'));
after(() => rmSync(cwd, { recursive: true }));

const write = (name, content) => (writeFileSync(join(cwd, name), content), name);
const run = (...args) => spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8' });
const envelopesOf = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const GOOD = 'Feature: F\nScenario: Café\nGiven x';

test('parse prints a document and its pickles, outside any app', () => {
  const name = write('my café v1.2.feature', Buffer.from(`\uFEFF${GOOD}`, 'utf16le'));
  const result = run('parse', name);
  const [{ gherkinDocument }, { pickle }, ...rest] = envelopesOf(result);
  assert.deepEqual([result.status, gherkinDocument.uri, pickle.name, rest], [0, name, 'Café', []]);
});

test('an error exits 1, and the other files are still read', () => {
  const result = run('parse', write('bad.feature', `${GOOD}\n  @tag`), write('good.feature', GOOD));
  const [{ parseError }, ...rest] = envelopesOf(result);
  assert.equal(result.status, 1);
  assert.deepEqual(parseError.source, { uri: 'bad.feature', location: { line: 4, column: 3 } });
  assert.match(
    result.stderr,
    /^bad\.feature:4:3: The annotation @tag is not followed by anything that it can apply to/,
  );
  assert.deepEqual(rest.flatMap(Object.keys), ['gherkinDocument', 'pickle']);
});

test("parse follows the options of the file's app", () => {
  mkdirSync(join(cwd, 'app'));
  const file = write('app/a.feature', 'Funktionalität: F\nSzenario: S\nWenn x');
  write('app/package.json', '{ "ember-yadda": { "language": "de" } }');
  assert.equal(envelopesOf(run('parse', file))[1].pickle.language, 'de');

  write('app/package.json', '{ "ember-yadda": { "langage": "de" } }');
  const { status, stderr } = run('parse', file);
  assert.equal(status, 2);
  assert.match(stderr, /^ember-yadda: .*Did you mean "language"\?.*\n$/);
});

for (const [args, message] of [
  [[], /Name a command/],
  [['prase'], /Unknown command "prase"\. The nearest is "parse"/],
  [['parse'], /Name at least one feature file/],
  [['parse', '--hlep'], /Unknown option "--hlep"\. The nearest is "--help"/],
  [['parse', 'missing.feature'], /There is no file missing\.feature/],
  [['parse', '.'], /is a folder/],
]) {
  test(`"ember-yadda ${args.join(' ')}" is wrong usage`, () => {
    const { status, stdout, stderr } = run(...args);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  });
}

test('--help and --version', () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));
  assert.equal(run('--version').stdout, `${version}\n`);
  assert.match(run('--help').stdout, /^ {2}parse +Print feature files/m);
  assert.match(run('parse', '--help').stdout, /^Usage: ember-yadda parse \[options\] FILE\.\.\./);
});

test('a reader that leaves early causes no error', async () => {
  const file = write('long.feature', 'Scenario: S\nGiven x\n'.repeat(3000));
  const child = spawn(process.execPath, [BIN, 'parse', file], { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.deepEqual([status, stderr], [0, '']);
});
