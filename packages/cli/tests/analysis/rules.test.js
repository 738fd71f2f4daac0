import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { findingsIn, summaryOf } from './support/findings.js';
import { FEATURE, READY_MADE, scenario, STEPS } from './support/sample-app.js';

const hash = (...entries) => `export default {\n${entries.join(',\n')}\n};`;
const X = hash("'Given x'() {}");

describe('errors', () => {
  test('a syntax error, which also holds back the verdict on unused steps', () => {
    const found = summaryOf({ [STEPS]: X, [FEATURE]: scenario('Given x', '"""') });
    assert.deepEqual(found, ['syntax a.feature:4']);
  });

  test('an undefined step in a background is reported once, with the nearest and a snippet', () => {
    const [finding, ...others] = findingsIn({
      [STEPS]: hash("'Given I own $integer cats'() {}"),
      [FEATURE]:
        'Feature: F\nBackground:\n  Given I own 2 cast\nScenario: A\n  Given I own 1 cats\nScenario: B\n  Given I own 3 cats',
    });
    assert.deepEqual(
      [finding.rule, finding.place.line, finding.place.column, others],
      ['undefined-step', 3, 3, []],
    );
    assert.match(
      finding.message,
      /Did you mean: Given I own 2 cats\n[^]*'Given I own \$integer cast'\(number\)/,
    );
  });

  test('a step in a dash block that nothing closes, but not prose there', () => {
    const steps = hash("'Given this text:\\n$text'() {}", "'Then x'() {}");
    const found = (...lines) =>
      summaryOf({
        [STEPS]: steps,
        [FEATURE]: scenario('Then x', 'Given this text:', '---', 'Hello', ...lines),
      });
    for (const line of ['then x', 'And x'])
      assert.deepEqual(found(line), ['lost-step a.feature:7']);
    assert.deepEqual([found('And so on'), found('And x', '---')], [[], []]);
  });

  test('only the example rows that match nothing', () => {
    const findings = findingsIn({
      [STEPS]: hash("'Given $integer cats'() {}"),
      [FEATURE]:
        'Feature: F\nScenario Outline: S\nGiven <n> cats\nExamples:\n| n |\n| 1 |\n| many |',
    });
    assert.deepEqual(
      findings.map(({ message }) => message.split('\n')[1]),
      ['Given many cats'],
    );
  });

  test('text that the reading would drop, each once', () => {
    const feature = `Feature: F
      Scenario Outline: Slips
        Given x <mesage>
        Examples:
          | message | n | n
          | a       | 1 | 2
          | b       | 1 | # A comment
      Scenario: Keyword
        Give x y
        Given x z
      @skip
      Scenario Outline: Skipped
        Given x <none>`;
    assert.deepEqual(summaryOf({ [STEPS]: hash("'Given x (.*)'() {}"), [FEATURE]: feature }), [
      ...[3, 5, 6].map((line) => `lost-text a.feature:${line}`),
      'lost-step a.feature:9',
    ]);
  });

  test('an ambiguous step', () => {
    const [finding, ...others] = findingsIn({
      [STEPS]: hash("'Given a (b)'() {}", "'Given a (.)'() {}"),
      [FEATURE]: scenario('Given a b'),
    });
    assert.deepEqual([finding.rule, others], ['ambiguous-step', []]);
    assert.match(finding.message, / {2}Given a b\n {2}Given a <text>/);
  });

  test('broken aliases, keys and terms, and not also the steps that use them', () => {
    const found = summaryOf({
      'tests/yadda/dictionary.js': hash("'$bad': 'x'"),
      [STEPS]: hash("'Given a': 'Given nothing'", "'Given b': 'Given c'", "'Given c': 'Given b'"),
      [FEATURE]: scenario('Given a', 'Given b', 'Given c'),
    });
    assert.deepEqual(
      found,
      ['dictionary.js:2', 'steps.js:2', 'steps.js:3', 'steps.js:4'].map(
        (at) => `broken-definition ${at}`,
      ),
    );
  });

  test('a key that is no pattern is broken, and not also unused', () => {
    const found = summaryOf({
      [STEPS]: hash("'Given x'() {}", "'Given ('() {}", "'Gvien y'() {}"),
      [FEATURE]: scenario('Given x'),
    });
    assert.deepEqual(found, ['broken-definition steps.js:3', 'broken-definition steps.js:4']);
  });

  test('a block that nothing receives', () => {
    const block = '\n"""\ntext\n"""';
    const found = summaryOf({
      'tests/yadda/steps.ts': hash(
        "'Given a'(this: void) {}",
        "'Given b'(text) {}",
        "'Given c'(...all) {}",
        "'Given d': window.step",
      ),
      [FEATURE]: scenario(...['a', 'b', 'c', 'd'].map((name) => `Given ${name}${block}`)),
    });
    assert.deepEqual(found, ['broken-step a.feature:3']);
  });

  test('a step lost in a description', () => {
    const found = summaryOf({
      [STEPS]: X,
      [FEATURE]: scenario('Some prose.', 'Gvien x', 'Given x'),
    });
    assert.deepEqual(found, ['lost-step a.feature:4']);
  });

  test('an annotation with a senseless value', () => {
    assert.deepEqual(summaryOf({ [STEPS]: X, [FEATURE]: `@retry=often\n${scenario('Given x')}` }), [
      'broken-annotation a.feature:1',
    ]);
  });

  test('no steps file, or two', () => {
    assert.match(
      findingsIn({ [FEATURE]: scenario('Given x') })[0].message,
      /There is no tests\/yadda\/steps\.js/,
    );
    assert.match(
      findingsIn({ [STEPS]: X, 'tests/yadda/steps.ts': X, [FEATURE]: scenario('Given x') })[0]
        .message,
      /Both .* exist/,
    );
  });

  test('none for a skipped scenario, or a step that waits for a variable', () => {
    const found = summaryOf({
      [STEPS]: hash("'Given x'() {}", "'Given I own $integer cats'() {}"),
      [FEATURE]: `${scenario('Given I own ${count} cats')}@TODO\nScenario: Later\nGiven x\nGiven nothing`,
    });
    assert.deepEqual(found, []);
  });

  test("none in the app's language", () => {
    const found = summaryOf({
      'package.json': '{ "ember-yadda": { "language": "de" } }',
      [STEPS]: X,
      [FEATURE]: 'Funktionalität: F\nSzenario: S\nAngenommen x\nDann x',
    });
    assert.deepEqual(found, ['undefined-step a.feature:4']);
  });
});

describe('steps written in Gherkin', () => {
  const withBody = (body, ...steps) => ({
    [STEPS]:
      "import own from './steps/own.steps';\nexport default { ...own, 'When I eat $integer'() {} };",
    'tests/yadda/steps/own.steps': body,
    [FEATURE]: scenario(...steps),
  });

  test('a placeholder is checked where it is filled', () => {
    const findings = findingsIn(
      withBody(
        'Scenario: Given a meal of $size\n  When I eat <size>',
        'Given a meal of 2',
        'Given a meal of air',
      ),
    );
    assert.deepEqual(
      findings.map(({ rule, place }) => [rule, place.line]),
      [['undefined-step', 4]],
    );
    assert.match(
      findings[0].message,
      /It runs: When I eat air \(tests\/yadda\/steps\/own\.steps:2\)/,
    );
  });

  test('a step in a dash block that nothing closes', () => {
    const body = 'Scenario: Given a\n  Given a note\n  ---\n  Hello\n  And I eat 1';
    const [finding] = findingsIn(
      withBody(`${body}\nScenario: Given a note\\n$text\n  When I eat 2`, 'Given a'),
    );
    assert.equal(finding.rule, 'broken-step');
    assert.match(finding.message, /nothing closes[^]*And I eat 1 \(.*own\.steps:5\)/);
  });

  test('an undefined step, an empty definition and a recursion', () => {
    const body =
      'Scenario: Given a\n  When I starve\nScenario: Given b\nScenario: Given c\n  Given c';
    assert.deepEqual(summaryOf(withBody(body, 'Given a', 'Given b', 'When I eat 1')), [
      'undefined-step a.feature:3',
      'undefined-step own.steps:2',
      'broken-definition own.steps:3',
      'broken-step own.steps:5',
    ]);
  });

  test('a syntax error', () => {
    assert.deepEqual(summaryOf(withBody('Scenario: Given a\n  When I eat 1\n  """', 'Given a')), [
      'unverified-step a.feature:3',
      'syntax own.steps:3',
    ]);
  });
});

describe('warnings', () => {
  test("unused definitions, but not a package's", () => {
    const found = summaryOf({
      [STEPS]: `import steps from '@ember-yadda/steps';\n${hash('...steps', "'Given x'() {}", "'Given y'() {}", "'Given z': 'Given x'")}`,
      [FEATURE]: scenario('Given x'),
    });
    assert.deepEqual(found, ['unused-definition steps.js:5', 'unused-definition steps.js:6']);
  });

  test('an alias and this.run() are uses', () => {
    const found = summaryOf({
      [STEPS]: hash(
        "'Given x': 'Given a target'",
        "async 'Given a target'(n) { await this.run('When I nest'); await this.run(`I count to ${n}`); }",
        "'When I nest'() {}",
        "'When I count to $integer'() {}",
        "'When I rest'() {}",
      ),
      [FEATURE]: scenario('Given x'),
    });
    assert.deepEqual(found, ['unused-definition steps.js:6']);
  });

  test('a step in a doc string is a use only where a definition runs any text', () => {
    const files = (body) => ({
      [STEPS]: hash(`'Given these:'(text) { ${body} }`, "'When I nest'() {}"),
      [FEATURE]: scenario('Given these:', '"""', 'When I nest', '"""'),
    });
    assert.deepEqual(summaryOf(files('return this.run(text);')), []);
    assert.deepEqual(summaryOf(files('')), ['unused-definition steps.js:3']);
  });

  test('a file of steps that nothing imports', () => {
    const found = summaryOf({
      [STEPS]: X,
      'tests/yadda/steps/lost.js': X,
      'tests/yadda/steps/data.js': 'export default 1;',
      [FEATURE]: scenario('Given x'),
    });
    assert.deepEqual(found, ['unused-definition lost.js:1']);
  });

  test('the same key twice, and the same pattern under two keys', () => {
    const found = summaryOf({
      'tests/yadda/first.js': X,
      [STEPS]: `import first from './first';\n${hash('...first', '...first', "'Given x'() {}", "'Given a $cat'() {}", "'Given a $dog'() {}")}`,
      [FEATURE]: scenario('Given x'),
    });
    assert.deepEqual(
      found.filter((line) => line.startsWith('duplicate')),
      ['duplicate-definition first.js:2', 'duplicate-definition steps.js:7'],
    );
  });

  test("replacing a package's step, or a shared step for one feature, is no duplicate", () => {
    const found = summaryOf({
      [STEPS]: `import steps from '@ember-yadda/steps'; ${hash('...steps', "'When I click (?:on )?$element'() {}", "'Given x'() {}")}`,
      'tests/acceptance/steps/a-steps.js': `import shared from '../../yadda/steps'; ${hash('...shared', "'Given x'() {}")}`,
      'app/a.hbs': '<a data-test-link>',
      [FEATURE]: scenario('Given x', 'When I click the Link'),
      'tests/acceptance/b.feature': scenario('Given x'),
    });
    assert.deepEqual(found, []);
  });

  test('a repeated title, but not the rows of one outline', () => {
    const outline = 'Scenario Outline: S\nGiven <a>\nExamples:\n| a |\n| x |\n| x |';
    assert.deepEqual(summaryOf({ [STEPS]: X, [FEATURE]: scenario('Given x') + outline }), [
      'duplicate-title a.feature:4',
    ]);
  });

  test("an annotation one typo from a built-in one or the app's", () => {
    const findings = findingsIn({
      [STEPS]: X,
      'tests/yadda/annotations.js': hash('locale() {}', 'skid() {}'),
      [FEATURE]: `@setupApplcationTest @lcoale=de @skid @smoke\n${scenario('Given x')}`,
    });
    assert.deepEqual(
      findings.map(({ place, message }) => [place.column, message]),
      [
        [1, '@setupApplcationTest has no effect. Did you mean @setupApplicationTest?'],
        [22, '@lcoale has no effect. Did you mean @locale?'],
      ],
    );
  });
});

describe('labels', () => {
  const about = (label, files) =>
    findingsIn({
      [STEPS]: READY_MADE,
      [FEATURE]: scenario(`Then there should be NO ${label}`),
      ...files,
    });
  const addon = (path, source) => ({
    'package.json': '{ "devDependencies": { "menus": "1" } }',
    'node_modules/menus/package.json': '{ "keywords": ["ember-addon"] }',
    [`node_modules/menus/${path}`]: source,
  });

  const satisfiers = {
    'an .hbs template': { 'app/a.hbs': '<li data-test-menu-item>' },
    'a .gjs template': { 'app/a.gjs': '<template><Li data-test-menu-item={{@id}} /></template>' },
    'a .gts template in a test': {
      'tests/a.gts': '<template><li data-test-menu-item /></template>',
    },
    'the labels file': {
      'tests/yadda/labels.ts': "export default { 'menu item': 'li' } as const;",
    },
    setLabel: { 'tests/test-helper.js': "setLabel('MenuItem', 'li');" },
    'labelMap.set': { 'tests/test-helper.js': "labelMap.set('Menu-Item', 'li');" },
    setAttribute: { 'app/a.js': "li.setAttribute('data-test-menu-item', '');" },
    dataset: { 'app/a.js': 'li.dataset.testMenuItem = 1;' },
    'a name that ends at run time': { 'app/a.js': 'li.setAttribute(`data-test-menu-${part}`, 1);' },
    'a classic addon': addon('addon/a.hbs', '<li data-test-menu-item>'),
    'a built addon': addon('dist/a.js', 'precompileTemplate("<li data-test-menu-item\\n>");'),
  };
  for (const [name, files] of Object.entries(satisfiers)) {
    test(`${name} satisfies a label, and not its misspelling`, () => {
      assert.deepEqual(about('Menu-Items', files), []);
      assert.deepEqual(
        about('Mneu-Items', files).map(({ rule }) => rule),
        ['unknown-label'],
      );
    });
  }

  test('roles, names, texts and CSS are not guessed at, and the names beside them are', () => {
    for (const label of ['"Save" button', '"Save"', 'row containing "Tea"', '`.a b`'])
      assert.deepEqual(about(label), []);
    assert.equal(about('"Save" button in the Psot containing "Tea"').length, 1);
  });

  test('a role alone needs realistic', () => {
    assert.match(
      about('list items')[0].message,
      /If it is meant as a role, turn on the option "realistic"/,
    );
    assert.deepEqual(
      about('list items', { 'package.json': '{ "ember-yadda": { "realistic": true } }' }),
      [],
    );
    assert.deepEqual(
      about('', { [FEATURE]: `@realistic\n${scenario('Then there should be NO dialog')}` }),
      [],
    );
  });

  test("so does the feature's own text", () => {
    const text = `# data-test-menu is gone for good\n${scenario('Then there should be NO Menu')}`;
    assert.deepEqual(about('Menu', { [FEATURE]: text }), []);
    assert.equal(about('Menu', { 'tests/other.feature': text }).length, 1);
  });

  test("a template's comment or a selector does not", () => {
    const files = {
      'app/a.hbs': '{{!-- <li data-test-menu> --}} <!-- data-test-menu -->',
      'tests/a.js': "find('[data-test-menu]');",
    };
    assert.equal(about('Menu', files).length, 1);
  });

  test('the warning points at the name, and gives the nearest', () => {
    const [{ place, message }, ...others] = about('Active+Titel in the 2nd Post', {
      'app/a.hbs': '<p data-test-post data-test-active data-test-title>',
    });
    assert.deepEqual([place.column, place.length, others], [36, 5, []]);
    assert.equal(
      message,
      'No template has data-test-titel, and Titel is not a mapped label. The nearest is Title.',
    );
  });

  test('a value is checked where all values are known', () => {
    const files = {
      'app/a.hbs': '<a data-test-tab="Terms of use"> <a data-test-row="row-{{@id}}">',
    };
    assert.deepEqual(about('Tab(Terms of use) in Row(row-7)', files), []);
    assert.match(about('Tab(Terms)', files)[0].message, /nearest value is "Terms of use"/);
  });

  test('where any name could be set at run time, it is only a note', () => {
    for (const files of [
      { 'app/a.js': "li.setAttribute('data-test-' + name, 1);" },
      { 'tests/a.js': 'setLabel(name, "li");' },
    ])
      assert.deepEqual(
        about('Menu', files).map(({ rule }) => rule),
        ['not-analysed'],
      );
  });

  test('a label in a .steps file is reported where its name stands', () => {
    const found = summaryOf({
      [STEPS]:
        "import steps from '@ember-yadda/steps'; import own from './own.steps'; export default { ...steps, ...own };",
      'tests/yadda/own.steps': 'Scenario: When I open $name\n  When I click the <name> in the Menu',
      [FEATURE]: scenario('When I open Help'),
    });
    assert.deepEqual(found, ['unknown-label a.feature:3', 'unknown-label own.steps:2']);
  });
});
