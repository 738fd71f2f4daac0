// The apps that several test files use.
import { filesIn } from '../../support/doc-examples.mjs';
import { smokeApp } from './smoke-app.mjs';

/** What `ember new --typescript` makes today, with pnpm. */
export const viteApp = () => smokeApp('vite-app', { typescript: true });

/** Ember 6.12 in JavaScript with ember-cli-mirage, with npm, and with the oldest Node and peers. */
export const classicApp = () =>
  smokeApp('classic-app', {
    build: 'classic',
    packageManager: 'npm',
    dependencies: {
      '@ember/test-helpers': '4.0.4',
      'ember-cli-mirage': '^3.0.4',
      'ember-qunit': '8.0.2',
      miragejs: '^0.1.48',
      node: '20.19.0',
      qunit: '2.20.0',
    },
    fixture: new URL('../fixtures/classic/app', import.meta.url),
  });

// The last of the page's two test helpers.
const testHelper = filesIn('docs/guides/mocha.md')['tests/test-helper.js'];

/** Mocha on the classic build, with MSW 2, ember-simple-auth and axe-core. */
export const mochaApp = () =>
  smokeApp('mocha-app', {
    build: 'classic',
    dependencies: {
      ...{ mocha: '^12.0.3', 'ember-qunit': null, qunit: null, 'qunit-dom': null },
      ...{ msw: '^2.15.0', '@msw/data': '^1.1.7', zod: '^4.0.0' },
      ...{ 'axe-core': '^4.14.1', 'ember-simple-auth': '^8.4.1' },
    },
    fixture: new URL('../fixtures/mocks/app', import.meta.url),
    prepare({ read, write, remove }) {
      remove('tests/helpers');
      write('public/mockServiceWorker.js', read('node_modules/msw/lib/mockServiceWorker.js'));
      write('tests/test-helper.js', testHelper.replaceAll('my-app', 'mocha-app'));
      write('tests/index.html', read('tests/index.html').replace('id="qunit"', 'id="mocha"'));
    },
  });
