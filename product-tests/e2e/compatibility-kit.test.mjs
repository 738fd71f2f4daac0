// Our stream of messages beside that of Cucumber's reference, for the samples of its kit.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { cliApp } from '../support/cli-app.mjs';
import { casesIn, worstOf } from '../support/read-reports.mjs';

const KIT = join(import.meta.dirname, '../node_modules/@cucumber/compatibility-kit/features');
const read = (...path) => readFileSync(join(KIT, ...path), 'utf8');

// The docs' table says which samples do not apply, and why.
const docs = readFileSync(new URL('../../docs/reference/reports.md', import.meta.url), 'utf8');
const rows = docs
  .split('## Compatibility')[1]
  .match(/^\|[^|]*/gm)
  .join();
const excepted = [...rows.matchAll(/`([\w-]+)`/g)].map(([, name]) => name);
const samples = readdirSync(KIT).filter((name) => !excepted.includes(name));
const isRetried = (sample) => sample.startsWith('retry');

const isUnmatched = (status) => status === 'UNDEFINED' || status === 'AMBIGUOUS';

/** The two differences that the docs name. */
function asOurs({ status, steps }) {
  const spell = (one) => (one === 'PENDING' ? 'FAILED' : one);
  if (!steps.some(isUnmatched)) return { status: spell(status), steps: steps.map(spell) };
  return {
    status: worstOf(steps.filter(isUnmatched)),
    steps: steps.map((one) => (isUnmatched(one) ? one : 'SKIPPED')),
  };
}

// What a run attaches of its own is the log of earlier attempts, a failure's two values, and its trace.
const attached = ({ attachments }) =>
  attachments.flatMap(({ mediaType, contentEncoding, body, fileName }) =>
    fileName === 'console.log' ||
    mediaType.endsWith('.comparison+json') ||
    mediaType.endsWith('.trace+gzip') ||
    /^Attempt \d+ failed/.test(body)
      ? []
      : `${mediaType} ${contentEncoding}`,
  );

const outline = (cases, spell) =>
  cases.map(({ pickle, attempts }) => ({
    steps: pickle.steps.map(({ text, type, argument }) => ({ text, type, argument })),
    attempts: attempts.map((one) => ({ ...spell(one), attached: attached(one) })),
  }));

const ours = [];

before(async () => {
  const files = samples.flatMap((sample) =>
    readdirSync(join(KIT, sample))
      .filter((name) => name.endsWith('.feature'))
      .map((name) => [
        `tests/unit/${isRetried(sample) ? 'retried' : 'once'}/${sample}/${name}`,
        read(sample, name).replace(/^Feature:/m, `@sample=${sample}\n$&`),
      ]),
  );
  const app = cliApp('kit', Object.fromEntries(files), 'kit');
  await app.build();
  for (const args of [['tests/unit/once'], ['tests/unit/retried', '--retry=2']]) {
    await app.test([...args, '--format=message:run.ndjson']);
    ours.push(...casesIn(app.read('run.ndjson')));
  }
});

test('the docs except only samples that exist', () => {
  assert.deepEqual(
    excepted.filter((name) => !readdirSync(KIT).includes(name)),
    [],
  );
});

for (const sample of samples) {
  test(sample, () => {
    const own = ours.filter(({ pickle }) => pickle.uri.includes(`/${sample}/`));
    assert.deepEqual(
      outline(own, ({ status, steps }) => ({ status, steps })),
      outline(casesIn(read(sample, `${sample}.ndjson`)), asOurs),
    );
  });
}
