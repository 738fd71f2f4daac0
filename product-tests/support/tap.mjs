import assert from 'node:assert/strict';

/** Testem's TAP output as `{ status: 'ok' | 'not ok' | 'skip', name, details }`, one for each test. */
export function parseTap(output) {
  const results = [
    ...output.matchAll(/^(ok|not ok|skip) \d+ .*? - \[\w+ ms\] - (.*)\n((?: .*\n|\n)*)/gm),
  ].map(([, status, name, details]) => ({
    status,
    name,
    details: details.replace(/^ {12}/gm, ''),
  }));
  return Object.assign(results, {
    named(ending) {
      const found = results.filter(({ name }) => name.endsWith(ending));
      assert.equal(found.length, 1, `${found.length} tests end in "${ending}":\n${output}`);
      return found[0];
    },
  });
}

export function assertResult(tap, name, status, ...texts) {
  const result = tap.named(name);
  assert.equal(result.status, status, result.details);
  for (const text of texts)
    assert.ok(result.details.includes(text), `No "${text}" in:\n${result.details}`);
}
