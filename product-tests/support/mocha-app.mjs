import { readFileSync } from 'node:fs';

const page = readFileSync(new URL('../../docs/guides/mocha.md', import.meta.url), 'utf8');
const example = (language) => page.match(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``))[1];

/** Moves a scratch app from QUnit to Mocha, as docs/guides/mocha.md says. */
export function moveToMocha(app) {
  for (const path of ['helpers/index.ts', 'test-helper.ts']) app.remove(`tests/${path}`);
  app.write('tests/test-helper.js', example('js').replaceAll('my-app', 'test-app'));
  app.edit('tests/index.html', (html) => html.replace('<div id="qunit"></div>', example('html')));
  app.edit('package.json', (json) => {
    const [manifest, added] = [json, example('json')].map((text) => JSON.parse(text));
    const options = { ...manifest['ember-yadda'], ...added['ember-yadda'] };
    return JSON.stringify({ ...manifest, ...added, 'ember-yadda': options });
  });
}
