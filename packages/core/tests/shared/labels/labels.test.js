import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, describe, test } from 'node:test';
import { useAppLabels } from '../../../src/shared/labels/app-labels.ts';
import * as labels from '../../../src/browser/index.ts';
import { LABEL_PATTERN } from '../../../src/shared/labels/label-pattern.ts';
import { parseLabel } from '../../../src/shared/labels/parse-label.ts';

const { selectorFromLabel, setLabel, getLabel, hasLabel, deleteLabel, clearLabels } = labels;
const inStep = new RegExp(`^(?:${LABEL_PATTERN})$`);

describe('a label in a step', () => {
  const selectors = {
    '[data-test-menu-item]': ['Menu-Item', 'MenuItem', 'menu-item', 'a Menu-Item', 'The Menu Item'],
    '[data-test-form] [data-test-save]': ['in', 'inside', 'under', 'of', 'on', 'from'].map(
      (preposition) => `Save ${preposition} the Form`,
    ),
    '[data-test-c] [data-test-b]:eq(0) [data-test-x]': ['X of the 1st B in C'],
    '[data-test-item]:eq(1)': ['the 2nd Item', 'second Item'],
    '[data-test-item]:eq(9)': ['the tenth Item', '10th Item'],
    '[data-test-item]:eq(120)': ['121st Item'],
    '[data-test-first-name]': ['First Name', 'first-name'],
    '[data-test-plan-a]': ['Plan A'],
    '[data-test-active][data-test-item]': ['Active+Item'],
    '[data-test-tab="Terms of use"]': ['Tab(Terms of use)'],
    '[data-test-tab="a+b  (\\"c\\") \\\\"]': ['Tab(a+b  ("c") \\)'],
    '[data-test-tab=""]': ['Tab()'],
    '[data-test-v1\\.2]': ['V1.2'],
    '[data-test-кнопка-входа]': ['КнопкаВхода', 'Кнопка-Входа'],
    '[data-test-保存]': ['保存'],
    '[data-test-settings]': ['Settings'],
  };
  for (const [selector, spellings] of Object.entries(selectors)) {
    test(selector, () => {
      for (const label of spellings) {
        assert.match(label, inStep);
        assert.equal(selectorFromLabel(label), selector);
      }
    });
  }

  test('leaves counts, negations and prose to the step', () => {
    for (const text of [
      'NO Posts',
      '2 Posts',
      'Post NOT',
      'the',
      'visible Posts',
      '"A" post',
      '"A" "B"',
    ]) {
      assert.doesNotMatch(text, inStep);
    }
  });
});

test('the table in the docs is true', () => {
  const page = readFileSync(
    new URL('../../../../../docs/reference/labels.md', import.meta.url),
    'utf8',
  );
  const rows = [...page.matchAll(/^\| (`.+`) +\| `(\[data-test.+?)` +\|/gm)];
  assert.equal(rows.length, 6);
  for (const [, examples, selector] of rows) {
    for (const [, label] of examples.matchAll(/`(.+?)`/g)) {
      assert.match(label, inStep);
      assert.equal(selectorFromLabel(label), selector);
    }
  }
});

test('free text may have spaces for dashes', () => {
  assert.equal(selectorFromLabel(' the  save button '), '[data-test-save-button]');
  assert.equal(selectorFromLabel('A'), '[data-test-a]');
});

test('a name is tried as written, then as a singular', () => {
  const plurals = {
    'Blog-Posts': 'blog-post',
    Categories: 'category',
    People: 'person',
    Cookies: 'cookie',
    Caches: 'cache',
    Menus: 'menu',
    Statuses: 'status',
    Heroes: 'hero',
    URLs: 'url',
  };
  for (const [plural, singular] of Object.entries(plurals)) {
    const [written, ...others] = parseLabel(plural)[0].parts[0].attributes;
    assert.equal(written, `data-test-${plural.toLowerCase()}`);
    assert.ok(others.includes(`data-test-${singular}`), `${plural}: ${others}`);
  }
  assert.deepEqual(parseLabel('News')[0].parts[0].attributes, ['data-test-news']);
});

test('a malformed label is an error', () => {
  const problems = {
    '': 'a name is missing',
    'Title of': 'a name is missing',
    'Active+': 'a name is missing',
    '(x)': 'a name is missing',
    'the 2nd': 'a name is missing after "the 2nd"',
    '0th Post': 'counting starts at "1st"',
    'NO Posts': '"NO" is a count or a negation, and this step does not accept one here',
    '2 Posts': '"2" is a count or a negation, and this step does not accept one here',
    'Tab(x': 'a "(" is never closed',
    'Tab)': 'a name cannot have ")" there',
    'Tab(x)(y)': 'only a preposition or "+" may follow the value of "Tab"',
    'Post.': 'a name cannot have "." there',
    '“Post”': 'a name cannot have "“" there',
    '.btn': 'a name cannot have "." there. Put a CSS selector in backticks, or map a label to it',
  };
  for (const [label, problem] of Object.entries(problems)) {
    const message = `"${label}" is not a label: ${problem}.`;
    assert.throws(() => selectorFromLabel(label), { message });
  }
  assert.throws(() => selectorFromLabel(undefined), /A label is a string/);
});

describe('the label map', () => {
  afterEach(() => {
    clearLabels();
    useAppLabels({});
  });

  test('serves any spelling, and combines', () => {
    setLabel('Primary-Button', '.btn-primary');
    labels.labelMap.set('Heading', 'h1, h2').set('Link', 'a');
    assert.equal(selectorFromLabel('PRIMARY-BUTTON'), '.btn-primary');
    assert.equal(selectorFromLabel('primarybuttons'), '.btn-primary');
    assert.equal(selectorFromLabel('Heading'), 'h1, h2');
    assert.equal(selectorFromLabel('Link of 2nd Heading'), ':is(h1, h2):eq(1) a');
    assert.equal(selectorFromLabel('Active+Link'), '[data-test-active]:is(a)');
    assert.equal(selectorFromLabel('Link(home)'), '[data-test-link="home"]');
  });

  test('lies over the labels file, which outlives deleting and clearing', () => {
    useAppLabels({ Modal: '.modal' });
    setLabel('modal', 'dialog');
    assert.equal(selectorFromLabel('Modal'), 'dialog');
    assert.equal(deleteLabel('MODAL'), true);
    assert.equal(deleteLabel('Modal'), false);
    setLabel('Other', 'p');
    clearLabels();
    assert.equal(getLabel('Modal'), '.modal');
    assert.equal(hasLabel('Other'), false);
  });

  test('refuses what could never be used', () => {
    assert.throws(() => setLabel('Terms of Use', 'a'), /only a plain name/);
    assert.throws(() => setLabel('Modal', ' '), /needs a CSS selector/);
    for (const notAnObject of [undefined, [], new Map(), () => ({})]) {
      assert.throws(() => useAppLabels(notAnObject), /labels: The default export must be/);
    }
    assert.throws(() => useAppLabels({ Modal: 1 }), /labels: Cannot map "Modal"/);
    assert.throws(
      () => useAppLabels({ Modal: 'a', modal: 'b' }),
      /are two spellings of the same label/,
    );
  });
});

test('a label by role, name or text says what is wrong with it', () => {
  for (const [label, problem] of [
    ['the "Save" buton', /"buton" is not a role\. The nearest is "button"/],
    ['the "Save button', /a " is never closed/],
    ['"Save"button', /a space is missing/],
    ['`a` link', /may follow a selector/],
    ['containing "a"', /a name is missing/],
    ['the row containing ""', /quotes are empty/],
  ])
    assert.throws(() => parseLabel(label), problem);
});
