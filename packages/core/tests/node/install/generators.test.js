import assert from 'node:assert/strict';
import { test } from 'node:test';
import { featureBlueprint, stepsBlueprint } from '../../../src/node/install/blueprints.ts';
import { readFeature } from '../../../src/node/read/read-feature.ts';
import { appWith, optionsFor } from '../../support/install.js';

const STEPS = 'tests/yadda/steps.js';
const optionsWith = (files, name, more) =>
  optionsFor(appWith([], files), { entity: { name }, ...more });

test('a name is dasherized, and cannot leave its folder', () => {
  assert.equal(featureBlueprint.normalizeEntityName('Blog/newPost.feature'), 'blog/new-post');
  assert.equal(featureBlueprint.normalizeEntityName('Größe ändern'), 'größe-ändern');
  for (const name of [undefined, '', '../x', '/x', 'x/', 'a"b', 'a$&']) {
    assert.throws(() => stepsBlueprint.normalizeEntityName(name), /ember generate steps auth/);
  }
});

test('an unknown type names the known ones', () => {
  assert.throws(
    () => featureBlueprint.locals(optionsWith({}, 'a', { type: 'e2e' })),
    /"e2e".* acceptance, integration, unit/,
  );
});

test('an integration feature renders the component of its name', () => {
  const { text } = featureBlueprint.locals(
    optionsWith({}, 'components/ui/user-card', { type: 'integration' }),
  );
  const [{ steps }] = readFeature(text, 'a.feature').pickles;
  assert.equal(steps[0].argument.docString.content, '<Ui::UserCard />');
});

test('a feature in a legacy suite carries its set-up annotation', () => {
  const files = { 'tests/helpers/yadda-annotations.js': '' };
  const { text } = featureBlueprint.locals(optionsWith(files, 'blog/post', { type: 'acceptance' }));
  const [{ tags, steps }] = readFeature(text, 'a.feature', { dialect: 'yadda' }).pickles;
  assert.deepEqual(
    [tags[0].name, steps[0].text],
    ['@setupApplicationTest', 'I visit "/blog/post"'],
  );
});

for (const [before, after] of [
  ['{\n  ...steps,\n}', '{\n  ...steps,\n  ...blog2faSteps,\n}'],
  [
    "{ 'Given x'() {} } satisfies StepHash",
    "{ 'Given x'() {}, ...blog2faSteps } satisfies StepHash",
  ],
  ['composeSteps(library, steps)', 'composeSteps(library, steps, blog2faSteps)'],
]) {
  test(`a hash is composed last into ${JSON.stringify(before)}, and taken out again`, async () => {
    const original = `import steps from 'steps';\n\nexport default ${before};\n`;
    const options = optionsWith({ [STEPS]: original }, 'blog/2fa');
    await stepsBlueprint.afterInstall(options);
    await stepsBlueprint.afterInstall(options);
    assert.equal(
      options.project.read(STEPS),
      `import steps from 'steps';\nimport blog2faSteps from './steps/blog/2fa';\n\nexport default ${after};\n`,
    );
    await stepsBlueprint.afterUninstall(options);
    assert.equal(options.project.read(STEPS), original);
  });
}

test('a steps file of another shape is left alone, and the edit is printed', async () => {
  const options = optionsWith({ [STEPS]: 'export default () => library;' }, 'auth');
  await stepsBlueprint.afterInstall(options);
  assert.equal(options.project.read(STEPS), 'export default () => library;');
  assert.match(options.warnings[0], /import authSteps from '\.\/steps\/auth';/);
});
