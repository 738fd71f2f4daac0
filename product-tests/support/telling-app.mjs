// An app whose one scenario logs a word from each thing that its build reads. All start as "old".
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { cliApp } from './cli-app.mjs';

const FILES = {
  'tests/acceptance/words.feature': `@setupRenderingTest
    Feature: Words
    Scenario: Told
      When I render:
        """
        <Words />
        """
      Then the words are logged`,
  'tests/yadda/steps.js': `
    import steps from '@ember-yadda/steps';
    export default { ...steps, 'Then the words are logged'() {
      const styles = getComputedStyle(document.body).getPropertyValue('--word');
      const added = this.owner.lookup('service:added') ? 'new' : 'old';
      console.log(\`steps=old styles=\${styles} added=\${added} \${this.element.textContent}\`);
    } };`,
  'tests/unit/broken-test.js': 'This would stop a build.',
  'app/styles/app.css': 'body { --word: old }',
  'app/components/words.gjs': `
    import { getOwnConfig } from '@embroider/macros';
    import config from 'test-app/config/environment';
    import linked from 'linked';
    import compiled from '../data/compiled.js';
    import Bare from './bare.js';
    import Pair from './pair.js';
    const words = { component: 'old', linked, vite: VITE_WORD, dotenv: import.meta.env.VITE_DOT, ...getOwnConfig(), ...config.words, ...compiled };
    const text = Object.entries(words).map((entry) => entry.join('=')).join(' ');
    <template>{{text}} template=<Pair /> colocated=<Bare /></template>`,
  'app/components/pair.js': "import C from '@glimmer/component'; export default class extends C {}",
  'app/components/pair.hbs': 'old',
  'app/components/bare.js': "import C from '@glimmer/component'; export default class extends C {}",
  'app/data/compiled.js': 'export default BY_BABEL;',
  '.env': 'VITE_DOT=old',
  'pnpm-lock.yaml': '# old',
  'words.txt': 'old',
  'tmp/generated.txt': 'old',
  'choices/old.mjs': "export default 'old';",
  'choices/new.mjs': "export default 'new';",
};

const LINKED = {
  'package.json': '{ "name": "linked", "version": "1.0.0", "type": "module", "main": "index.js" }',
  'index.js': "export default 'old';",
  'for-config.cjs': "module.exports = 'old';",
  'plugin.js': `
    import { readFileSync } from 'node:fs';
    let read;
    export default ({ types }, options) => ({ visitor: {
      Program() { read ??= readFileSync('words.txt', 'utf8'); },
      Identifier(path) {
        const words = { ...options, read, plugin: 'old', compiledAt: Date.now() };
        if (path.node.name === 'BY_BABEL') path.replaceWith(types.valueToNode(words));
      },
    } });`,
};

export function wordsIn({ output }) {
  assert.match(output, /✓ Told/);
  return Object.fromEntries(output.matchAll(/(\w+)=(\S*)/g).map(([, name, word]) => [name, word]));
}

export function tellingApp(name) {
  const app = cliApp(name);
  // The less there is to compile, the quicker are the many cold builds.
  for (const folder of ['components', 'routes', 'services', 'templates'])
    app.remove(`app/${folder}`);
  for (const [path, text] of Object.entries(FILES)) app.write(path, text);
  for (const folder of ['green', 'red', 'odd']) app.remove(`tests/acceptance/${folder}`);
  app.remove('tests/yadda/annotations.js');
  const linked = `../${name}-linked`;
  rmSync(join(app.root, linked), { recursive: true, force: true });
  mkdirSync(join(app.root, linked));
  for (const [path, text] of Object.entries(LINKED)) app.write(`${linked}/${path}`, text);
  symlinkSync(join(app.root, linked), join(app.root, 'node_modules/linked'));

  const pointLink = (link, word) => {
    rmSync(join(app.root, link), { force: true });
    symlinkSync(join(app.root, `choices/${word}.mjs`), join(app.root, link));
  };
  for (const link of ['for-babel.mjs', 'for-prebuild.mjs', `${linked}/chosen.mjs`])
    pointLink(link, 'old');

  const replace = (path, old, now) => app.edit(path, (text) => text.replace(old, now));
  replace('package.json', '"devDependencies":{', '$&"linked":"*",');
  replace('vite.config.mjs', 'plugins:', `define: { VITE_WORD: '"old"' }, $&`);
  replace(
    'ember-cli-build.mjs',
    'EmberApp(defaults',
    "$&, { '@embroider/macros': { setOwnConfig: { macro: 'old' } } }",
  );
  replace(
    'ember-cli-build.mjs',
    /^/,
    `import prebuildLink from './for-prebuild.mjs';
    const computed = (await import(new URL('late.mjs', import.meta.url)).catch(() => {}))?.default;
    globalThis.wordsOfBuildFile = { prebuildLink, computed };`,
  );
  replace(
    'babel.config.mjs',
    /^/,
    `import words from 'linked/plugin.js';
    import babelLink from './for-babel.mjs';
    import packageLink from 'linked/chosen.mjs';`,
  );
  replace(
    'babel.config.mjs',
    'plugins: [',
    "$&[words, { babel: 'old', babelLink, packageLink, ofPackage: (await import('linked/late.mjs').catch(() => {}))?.default, imported: (await import('./imported.mjs').catch(() => {}))?.default, babelEnv: process.env.WORD ?? 'old' }],",
  );
  replace(
    'config/environment.js',
    'rootURL:',
    `words: {
    ...globalThis.wordsOfBuildFile, generated: require('fs').readFileSync('tmp/generated.txt', 'utf8'),
    config: 'old', optional: (() => { try { return require('../optional'); } catch { return 'old'; } })(), required: require('linked/for-config.cjs'), configEnv: process.env.WORD ?? 'old', prebuiltAt: Date.now(),
  }, $&`,
  );

  const renew =
    (path, old = /\bold\b/) =>
    () =>
      replace(path, old, (text) => text.replace('old', 'new'));
  /** By the word that each turns to "new". */
  const changes = {
    component: renew('app/components/words.gjs'),
    steps: renew('tests/yadda/steps.js', 'steps=old'),
    template: renew('app/components/pair.hbs'),
    colocated: () => app.write('app/components/bare.hbs', 'new'),
    added: () => app.write('app/services/added.js', "export { default } from '@ember/service';"),
    linked: renew(`${linked}/index.js`),
    styles: renew('app/styles/app.css'),
    config: renew('config/environment.js'),
    required: renew(`${linked}/for-config.cjs`),
    optional: () => app.write('optional.js', "module.exports = 'new';"),
    imported: () => app.write('imported.mjs', "export default 'new';"),
    dotenv: renew('.env'),
    vite: renew('vite.config.mjs'),
    macro: renew('ember-cli-build.mjs'),
    babel: renew('babel.config.mjs'),
    plugin: renew(`${linked}/plugin.js`),
    read: renew('words.txt'),
    generated: renew('tmp/generated.txt'),
    computed: () => app.write('late.mjs', "export default 'new';"),
    ofPackage: () => app.write(`${linked}/late.mjs`, "export default 'new';"),
    babelLink: () => pointLink('for-babel.mjs', 'new'),
    prebuildLink: () => pointLink('for-prebuild.mjs', 'new'),
    packageLink: () => pointLink(`${linked}/chosen.mjs`, 'new'),
  };
  return { ...app, changes };
}
