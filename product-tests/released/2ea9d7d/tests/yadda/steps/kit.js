// A step package as its author would write one, and the app's own steps on the same kit.
import { defineSteps } from '@ember-yadda/core';
import { findAllByLabel, findSingleByLabel } from '@ember-yadda/core/dom-helpers';
import {
  check,
  confirmAbsence,
  isDisabled,
  isRealistic,
  person,
  shownText,
  single,
  unlessHeld,
  whyHidden,
} from '@ember-yadda/core/step-kit';
import { click } from '@ember/test-helpers';

const retried = defineSteps(
  {
    'When the kit clicks $element': (match) => person.click(single(match)),
    'When the kit clicks $element with $json': (match, options) =>
      person.click(single(match), options),
    'When the kit hovers over $element': (match) => person.hover(single(match)),
    'When the kit leaves $element': (match) => person.moveOutOf(single(match)),
    'When the kit drags $element onto $element': (item, destination) =>
      person.drag(single(item), single(destination)),
    'When the kit focuses $element': (match) => person.focus(single(match)),
    'When the kit presses $string': (chord) => person.press(chord),
    'When the kit moves $string (down|up) in $element': (chord, only, match) =>
      person.press(chord, { element: single(match), only }),
    'When the kit types $string into $element': (text, match) => person.type(single(match), text),
    'When the kit fills $element with $string': (match, text) => person.fill(single(match), text),
    'When the kit emulates $json': (surroundings) => person.emulate(surroundings),
    'When the kit acts on $element': (match) =>
      person.act(() => single(match).click(), single(match)),

    'Then the kit $findsOrNot $element hidden'(negated, match) {
      const reason = whyHidden(single(match));
      check(typeof reason === 'string', negated, { subject: match[1], claim: 'be hidden' });
    },
    'Then the kit $findsOrNot $element disabled'(negated, match) {
      check(isDisabled(single(match)), negated, { subject: match[1], claim: 'be disabled' });
    },
    'Then the kit $findsOrNot the scenario realistic'(negated) {
      check(isRealistic(), negated, { subject: 'the scenario', claim: 'be realistic' });
    },
    'Then the kit reads $element as $json'(match, texts) {
      this.assert.deepEqual(shownText(single(match)), texts);
    },
    'Then the kit misses $element, by (sight|markup)'(match, way) {
      check(match[0].length > 0, true, { subject: match[1], claim: 'be there' });
      this.assert.strictEqual(confirmAbsence(match), way === 'sight');
    },

    'Then the kit holds at the third try'() {
      this.ctx.tries = (this.ctx.tries ?? 0) + 1;
      check(this.ctx.tries === 3, false, { subject: 'this', claim: 'be the third try' });
    },
    // A second try would pass.
    async 'When the kit throws once after clicking $element'(match) {
      await person.click(single(match));
      this.ctx.clicks = (this.ctx.clicks ?? 0) + 1;
      check(this.ctx.clicks > 1, false, { subject: 'the click', claim: 'be repeated' });
    },
  },
  {
    package: 'shop-steps',
    retry: true,
    terms: { findsOrNot: ['(finds|does not find)', (words) => words !== 'finds'] },
  },
);

const own = defineSteps({
  'Then a plain step holds at the second try'() {
    this.ctx.tries = (this.ctx.tries ?? 0) + 1;
    check(this.ctx.tries === 2, false, { subject: 'this', claim: 'be the second try' });
  },
  'When a plain step clicks $element': (match) => person.click(single(match)),
  'When a helper clicks $element': (match) => unlessHeld(click(single(match))),

  'Given the patience is $integer ms'(time) {
    this.waitTimeout = time;
  },
  async 'Then $string comes to read $string'(label, text) {
    const found = await this.eventually(() => {
      const element = findSingleByLabel(label);
      this.assert.strictEqual(element.textContent, text);
      return element;
    });
    this.assert.strictEqual(found.textContent, text);
  },
  async 'Then eventually gives $integer after as many tries'(count) {
    const { eventually } = this;
    let tries = 0;
    const result = await eventually(async () => {
      if (++tries < count) throw new Error('Not yet');
      return tries;
    });
    this.assert.strictEqual(result, count);
  },
  'Then the helpers find $integer for $string'(count, label) {
    this.assert.strictEqual(findAllByLabel(label).length, count);
  },
  'Then a failed check words its message'() {
    const wording = { subject: 'the till', claim: 'be open', found: 'it is shut' };
    this.assert.throws(
      () => check(false, false, wording),
      /Expected the till to be open, but it is shut\.$/,
    );
    this.assert.throws(
      () => check(true, true, { subject: 'the till', claim: 'be open' }),
      /Expected the till not to be open\.$/,
    );
  },
});

export default { ...retried, ...own };
