// Follows docs/tutorial.md from its installation on, block by block.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { assertHas, assertRun } from '../../support/cli-app.mjs';

const page = readFileSync(new URL('../../../docs/tutorial.md', import.meta.url), 'utf8');
const [installation, ...blocks] = page.matchAll(/^```(\w+)\n([^]*?)^```$/gm);

export async function followTutorial(app) {
  assert.match(installation[2], /^npx ember install @ember-yadda\/core$/m);
  app.remove('app/templates/application.gts');
  let run;
  for (const [, language, text] of blocks) {
    const lines = text.trim().split('\n');
    if (language === 'sh') run = await app.run('ember-yadda', lines[0].split(' ').slice(2));
    else if (language === 'text') assertRun(run, /✗|Expected/.test(text) ? 1 : 0, ...lines);
    else app.write(/(?:app|tests)\/\S+/.exec(lines[0])[0], text);
  }
  assertHas(app.read('report.html'), 'Adding nothing');
}
