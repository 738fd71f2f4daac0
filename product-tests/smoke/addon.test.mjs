// The own tests of a v2 addon, as its blueprint sets them up.
import { before, beforeEach, test } from 'node:test';
import { assertRun } from '../support/cli-app.mjs';
import { assertPassed } from './support/shared-suite.mjs';
import { smokeApp } from './support/smoke-app.mjs';

let app;
// The blueprint leaves ember-cli out.
const recipe = { build: 'addon', dependencies: { 'ember-cli': '~7.4.0' } };
before(async () => (app = await smokeApp('tea-addon', recipe)));
beforeEach(() => app.reset());

test('after ember install, its test script passes', async () =>
  assertPassed(await app.test(), 'Visiting /'));

test("a feature renders the addon's own components and helpers, also from the command", async () => {
  app.write('src/components/ui/tea-cup.gjs', '<template><p>A cup of {{@tea}}</p></template>\n');
  app.write('src/helpers/shout.js', 'export default (text) => `${text}!`;\n');
  app.write(
    'tests/integration/cup.feature',
    'Feature: Cup\nScenario: Full\nWhen I render:\n"""\n<Ui::TeaCup @tea={{shout "Assam"}} />\n"""\nThen I should see "A cup of Assam!"\n',
  );
  assertPassed(await app.test(), 'Scenario: Full');
  assertRun(await app.run('ember-yadda', ['test', 'tests/integration']), 0, '✓ Full');
});
