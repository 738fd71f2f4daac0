// `ember-yadda test` on 1,000 scenarios: two browsers against one.
import { cpus } from 'node:os';
import { compare } from './support/measure.js';
import { featureSuite } from './support/suites.js';

const app = featureSuite(100);
await app.build();

/** How long all of the machine's cores together have been busy since it started. */
const cpuSeconds = () =>
  cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys + times.irq, 0) /
  1000;

const running =
  (...flags) =>
  async () => {
    const before = cpuSeconds();
    const { status, output } = await app.run('ember-yadda', ['test', '--dist', 'dist', ...flags]);
    if (status !== 0 || !output.includes('1000 scenarios (1000 passed)'))
      throw new Error(output.slice(-3000));
    console.log(
      `${flags.join(' ') || 'serial'}: ${(cpuSeconds() - before).toFixed(0)} CPU-seconds`,
    );
  };
await compare('parallel', 3, running('--parallel', '2'), running());
