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
