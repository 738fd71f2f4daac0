// Build and run time of 1,000 scenarios, against the same tests written by hand.
// With --realistic, of those that act as a person does. With --timed, of 200 that wait for a debounce.
import { parseTap } from '../product-tests/support/tap.mjs';
import { compare } from './support/measure.js';
import {
  featureSuite,
  handWrittenSuite,
  READING,
  REALISTIC,
  SCENARIOS_PER_FEATURE,
  TIMED,
} from './support/suites.js';

const kind = [REALISTIC, TIMED].find(({ name }) => process.argv.includes(`--${name}`)) ?? READING;
const FEATURES = kind === TIMED ? 20 : 100;
const PAIRS = Number(process.env.PAIRS ?? 5);

const running = (app) => async () => {
  const { status, output } = await app.testem('hidepassed');
  const passed = parseTap(output).filter(
    (test) => test.status === 'ok' && /: Item \d+$/.test(test.name),
  );
  if (status !== 0 || passed.length !== FEATURES * SCENARIOS_PER_FEATURE) {
    throw new Error(`Only ${passed.length} tests passed in ${app.root}:\n${output.slice(-3000)}`);
  }
};

const apps = [featureSuite(FEATURES, kind), handWrittenSuite(FEATURES, kind)];
// The first build fills caches.
for (const app of apps) await app.build();
await compare('build', PAIRS, ...apps.map((app) => () => app.build()));
await compare('run', PAIRS, ...apps.map(running));
