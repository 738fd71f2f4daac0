// The apps that several test files use.
import { smokeApp } from './smoke-app.mjs';

/** What `ember new --typescript` makes today, with pnpm. */
export const viteApp = () => smokeApp('vite-app', { typescript: true });

/** Ember 6.12 in JavaScript with ember-cli-mirage, with npm, on the oldest Node that we support. */
export const classicApp = () =>
  smokeApp('classic-app', {
    build: 'classic',
    packageManager: 'npm',
    dependencies: { 'ember-cli-mirage': '^3.0.4', miragejs: '^0.1.48', node: '20.19.0' },
    fixture: new URL('../fixtures/classic/app', import.meta.url),
  });
