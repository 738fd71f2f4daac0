// The same 200 scenarios with the tools that a user would pick instead. No build is timed.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { printed } from '../product-tests/support/cli-app.mjs';
import { stop } from '../product-tests/support/wait-on.mjs';
import { classicPair } from './support/classic-peer.js';
import { compare } from './support/measure.js';
import { playwrightPeer } from './support/playwright-peer.js';
import { featureSuite, REALISTIC, SCENARIOS_PER_FEATURE } from './support/suites.js';

const SCENARIOS = 200;
const PAIRS = Number(process.env.PAIRS ?? 3);

const passing = (app, command, args, proof) => async () => {
  const { status, output } = await app.run(command, args);
  if (status !== 0 || !proof.test(output)) throw new Error(output.slice(-3000));
};

const app = featureSuite(SCENARIOS / SCENARIOS_PER_FEATURE, REALISTIC);
await app.build();
// Playwright gets the production build, which is the quickest to load.
app.edit('app/router.ts', (text) => text.replace("'none'", "'history'"));
await passing(app, 'vite', ['build', '--outDir', 'served'], /built in/)();
const server = app.start('vite', [
  'preview',
  '--outDir',
  'served',
  '--port',
  '0',
  '--host',
  '127.0.0.1',
]);
try {
  await printed(server, 'Local');
  const peer = await playwrightPeer(
    join(app.root, 'tests/acceptance'),
    /http:\S+/.exec(server.output)[0],
  );
  await compare(
    'realistic against playwright-bdd',
    // A pair takes five minutes.
    1,
    passing(app, 'ember-yadda', ['test', '--dist', 'dist'], /\(200 passed\)/),
    passing(peer, 'playwright', ['test'], /200 passed/),
  );
  rmSync(peer.root, { recursive: true });
} finally {
  await stop(server);
}

const { ours, theirs } = await classicPair(SCENARIOS);
const emberTest = ['test', '--path', 'dist', '--test-port=0', '--filter', 'Feature'];
await compare(
  'realistic against ember-cli-yadda',
  PAIRS,
  passing(ours, 'ember', emberTest, /# pass +200\b/),
  passing(theirs, 'ember', emberTest, /# pass +200\b/),
);
