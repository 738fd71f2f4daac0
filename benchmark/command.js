// `ember-yadda test` on 1,000 scenarios: two browsers against one.
import { compare } from './support/measure.js';
import { featureSuite } from './support/suites.js';

const app = featureSuite(100);
await app.build();

const running =
  (...flags) =>
  async () => {
    const { status, output } = await app.run('ember-yadda', ['test', '--dist', 'dist', ...flags]);
    if (status !== 0 || !output.includes('1000 scenarios (1000 passed)'))
      throw new Error(output.slice(-3000));
  };
await compare('parallel', 3, running('--parallel', '2'), running());
