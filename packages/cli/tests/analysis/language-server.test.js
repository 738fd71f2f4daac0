import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { phraseOf } from '../../src/lsp/phrase.ts';
import { startEditor } from './support/editor.js';
import { FEATURE, READY_MADE, sampleApp, scenario, STEPS } from './support/sample-app.js';

const OWN = 'tests/yadda/steps/own.ts';
const GHERKIN = 'tests/yadda/steps/own.steps';
const TEMPLATE = 'app/components/form.gts';
const FILES = {
  [STEPS]: `import steps from '@ember-yadda/steps';
import gherkin from './steps/own.steps';
import own from './steps/own';
export default { ...steps, ...gherkin, ...own };
`,
  [OWN]: `import { defineSteps } from '@ember-yadda/core';
export default defineSteps({
  /** Feeds the cat. */
  'Given $pet has eaten $integer fish'() {},
  'Given $pet is fed': 'Given $pet has eaten $integer fish',
}, { terms: { pet: '(Tom)' } });
`,
  [GHERKIN]: '# Saves the form.\nScenario: When I save\n  When I click the Save-Button\n',
  [TEMPLATE]: '<template>\n  <button data-test-save-button />\n</template>',
  [FEATURE]: scenario(
    'Given Tom has eaten 2 fish',
    'And Tom is fed',
    'When I save',
    'Then the Save-Button should be visible',
  ),
};

const CAPABILITIES = {
  textDocument: { completion: { completionItem: { snippetSupport: true } } },
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
};

// One server serves every test's app, as it would the apps of a monorepo.
const current = {};
const editor = await startEditor(Object.assign(current, sampleApp({})), CAPABILITIES);
after(async () => assert.equal(await editor.quit(), 0));

async function open(paths, files = FILES) {
  Object.assign(current, sampleApp(files));
  for (const path of paths) await editor.open(path);
}

const placesOf = (locations) =>
  locations.map(({ uri, range }) => [uri, range.start.line, range.start.character]);

describe('diagnostics', () => {
  for (const uri of [
    'file://host/share/a.feature',
    'file:///a%2Fb.feature',
    'file:///a%00.feature',
  ]) {
    test(`go on beside ${uri}`, async () => {
      const textDocument = { uri, languageId: '', version: 1, text: 'Feature: F' };
      await editor.notify('textDocument/didOpen', { textDocument });
      await open([FEATURE]);
      await editor.replace(FEATURE, 'eaten', 'eatn');
      await editor.diagnostics(FEATURE, ['undefined-step']);
      await editor.notify('textDocument/didClose', { textDocument });
      await editor.close(FEATURE);
    });
  }

  test('follow edits to a feature, and end when it is closed', async () => {
    await open([FEATURE]);
    await editor.diagnostics(FEATURE, []);
    await editor.replace(FEATURE, 'eaten', 'eatn');
    const [{ range, severity, message }] = await editor.diagnostics(FEATURE, ['undefined-step']);
    assert.deepEqual([range, severity], [editor.rangeOf(FEATURE, 'Given Tom has eatn 2 fish'), 1]);
    assert.equal(
      message,
      JSON.parse(
        (current.write(FEATURE, editor.textOf(FEATURE)), current.run('check', '--json')).stdout,
      )[0].message,
    );
    await editor.replace(FEATURE, 'When I save', '"""');
    await editor.diagnostics(FEATURE, ['syntax']);
    await editor.close(FEATURE);
    await editor.diagnostics(FEATURE, []);
  });

  test('follow unsaved edits to steps and terms, and forget them when the file is closed', async () => {
    await open([FEATURE, OWN]);
    await editor.diagnostics(FEATURE, []);
    await editor.replace(OWN, 'is fed', 'is full');
    await editor.diagnostics(FEATURE, ['undefined-step']);
    await editor.diagnostics(OWN, ['unused-definition']);
    await editor.replace(OWN, 'is full', 'is fed');
    await editor.diagnostics(OWN, []);
    await editor.replace(OWN, '(Tom)', '(Jerry)');
    await editor.diagnostics(FEATURE, ['undefined-step', 'undefined-step']);
    await editor.replace(OWN, "fish',", "fsh',");
    await editor.diagnostics(OWN, ['unused-definition', 'broken-definition']);
    await editor.replace(OWN, '() {}', '( {}');
    await editor.diagnostics(FEATURE, ['unverified-step', 'unverified-step']);
    await editor.close(OWN);
    await editor.diagnostics(FEATURE, []);
  });

  test('follow edits to a template and to a .steps file', async () => {
    await open([FEATURE, TEMPLATE, GHERKIN]);
    await editor.replace(TEMPLATE, 'save-button', 'send-button');
    await editor.diagnostics(FEATURE, ['unknown-label']);
    await editor.diagnostics(GHERKIN, ['unknown-label']);
    await editor.replace(GHERKIN, 'click', 'clack');
    await editor.diagnostics(GHERKIN, ['undefined-step']);
    await editor.diagnostics(FEATURE, ['undefined-step', 'unknown-label']);
  });

  test('follow files that change on disk, and say when the options are broken', async () => {
    await open([FEATURE]);
    await editor.diagnostics(FEATURE, []);
    assert.equal(editor.registrations[0].method, 'workspace/didChangeWatchedFiles');
    const change = (path, text) => {
      current.write(path, text);
      return editor.notify('workspace/didChangeWatchedFiles', {
        changes: [{ uri: editor.uriOf(path), type: 2 }],
      });
    };
    await change(GHERKIN, '');
    await editor.diagnostics(FEATURE, ['undefined-step']);
    await change('package.json', '{ "ember-yadda": { "stirct": true } }');
    assert.match((await editor.diagnostics(FEATURE, ['syntax']))[0].message, /stirct/);
    await editor.close(FEATURE);
  });
});

test('go to definition, from a step and from a label', async () => {
  await open([FEATURE, GHERKIN]);
  const from = async (text, path = FEATURE) => placesOf(await editor.ask('definition', path, text));
  assert.deepEqual(await from('eaten'), [[editor.uriOf(OWN), 3, 2]]);
  assert.deepEqual(await from('I save'), [[editor.uriOf(GHERKIN), 1, 10]]);
  assert.deepEqual(await from('Button'), [[editor.uriOf(TEMPLATE), 1, 10]]);
  assert.match((await from('click', GHERKIN))[0][0], /steps\/dist\/definitions\/pointer\.js$/);
  assert.deepEqual(await from('Scenario'), []);
  await editor.replace(FEATURE, 'When I save', '"""');
  assert.deepEqual(await from('eaten'), [[editor.uriOf(OWN), 3, 2]]);
});

test('hover', async () => {
  await open([FEATURE]);
  const over = async (text) => (await editor.ask('hover', FEATURE, text))?.contents.value;
  assert.match(
    await over('eaten'),
    /Given Tom has eaten <number> fish[^]*Feeds the cat\.[^]*\$pet: +Tom\n\$integer: 2\nDefined: +tests\/yadda\/steps\/own\.ts:4/,
  );
  assert.match(await over('I save'), /Saves the form\./);
  assert.match(await over('Save-Button'), /form\.gts:2\n<button data-test-save-button \/>/);
  assert.equal(await over('Feature'), undefined);
});

test('hover shows how a step in other words is read', async () => {
  await open([FEATURE]);
  await editor.replace(FEATURE, 'I save', 'she saves');
  const { contents } = await editor.ask('hover', FEATURE, 'she saves');
  assert.match(contents.value, /Saves the form\.[^]*Read as: +When I save\n/);
});

test('completion of steps and labels', async () => {
  await open([FEATURE]);
  const after = async (text) => {
    const { items } = await editor.ask('completion', FEATURE, text, 'end');
    return new Map(items.map(({ label, textEdit }) => [label, textEdit]));
  };
  const given = await after('Given Tom h');
  assert.deepEqual(given.get('Tom has eaten integer fish'), {
    range: editor.rangeOf(FEATURE, 'Tom h'),
    newText: '${1:Tom} has eaten ${2:integer} fish',
  });
  assert.equal(given.has('I click element'), false);
  assert.equal(given.get('variable name is value').newText, 'variable ${1:name} is ${2:value}');
  assert.equal(
    (await after('And ')).get('I fill "text" into element').newText,
    'I fill "${1:text}" into ${2:element}',
  );
  assert.deepEqual(
    (await after('Then the Sa')).get('Save-Button').range,
    editor.rangeOf(FEATURE, 'Sa'),
  );
  assert.deepEqual((await after('Then the Sa')).get('menu item').newText, 'menu item');
  assert.equal((await after('Scenario: ')).size, 0);
});

test('a role is completed from its first word, and nothing within quotes', async () => {
  await open([FEATURE], {
    ...FILES,
    [FEATURE]: 'Feature: F\nScenario: S\nWhen I click "Copy it" menu it\n',
  });
  const role = async (text) =>
    (await editor.ask('completion', FEATURE, text, 'end')).items.find(
      ({ label }) => label === 'menu item',
    );
  assert.deepEqual((await role('menu it')).textEdit.range, editor.rangeOf(FEATURE, 'menu it'));
  assert.equal(await role('"Copy i'), undefined);
});

test('a pattern is completed as the plainest text that it matches', () => {
  const plain = (pattern) =>
    phraseOf(pattern)
      .map((piece) => piece.gap?.toUpperCase() ?? piece)
      .join('');
  assert.equal(
    plain('I (?:tap|click)(?: on)? (\\d+) cats? \\($name\\):\n$table'),
    'I tap NUMBER cat (NAME):',
  );
  assert.equal(plain('^(?!x)say "([^"]*)"$'), 'say "TEXT"');
  assert.equal(plain('[Dd]ouble[ -]click for $n ?ms'), 'Double click for N ms');
});

describe('the quick fix defines the step', () => {
  const STEP = 'When I pay $5 (or "it\'s" 2.5)';
  const forms = {
    'a re-export': READY_MADE,
    'an empty hash': 'export default {};',
    'a hash on one line': "import steps from '@ember-yadda/steps';\nexport default { ...steps };",
    'a hash without a last comma, and CRLF':
      "const own = {\r\n  'Given x'() {} // why\r\n};\r\nexport default own;",
    'a chained library':
      "import yadda from 'yadda';\nexport default function () {\n  return yadda.localisation.default.library();\n}",
    'a composed library':
      "import { composeSteps } from '@ember-yadda/core';\nimport yadda from 'yadda';\nexport default composeSteps(() => new yadda.Library());",
    composeSteps:
      "import { composeSteps } from '@ember-yadda/core';\nimport steps from '@ember-yadda/steps';\nexport default composeSteps(steps);",
  };
  async function fix(path) {
    await editor.diagnostics(FEATURE, ['undefined-step']);
    const actions = await editor.ask('codeAction', FEATURE, STEP);
    const action = actions.find(({ title }) => title === `Define this step in ${path}`);
    await editor.apply(path, action.edit.changes[editor.uriOf(path)][0]);
    await editor.diagnostics(FEATURE, []);
    assert.deepEqual(await editor.ask('codeAction', FEATURE, STEP), []);
  }

  for (const [name, source] of Object.entries(forms)) {
    test(`in ${name}`, async () => {
      await open([FEATURE, STEPS], { [STEPS]: source, [FEATURE]: scenario(STEP) });
      await fix(STEPS);
    });
  }

  test("in one of the app's other hashes", async () => {
    await open([FEATURE, OWN], { ...FILES, [FEATURE]: scenario(STEP) });
    await fix(OWN);
    assert.match(
      editor.textOf(OWN),
      /fish',\n\n {2}async 'When I pay .*\n {4}throw .*\n {2}\},\n\}, \{ terms/,
    );
  });
});
