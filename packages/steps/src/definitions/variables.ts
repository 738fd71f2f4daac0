import { defineSteps, type ScenarioContext } from '@ember-yadda/core';
import { check, currentPage, quote, single } from '@ember-yadda/core/step-kit';
import { doubtIfAlwaysTrue } from '../checks/always-true.ts';
import { checkEqual } from '../checks/check.ts';
import * as operators from '../checks/operators.ts';
import { lookUp, read } from '../data/variables.ts';
import { checkShown } from '../checks/matches.ts';
import { setVariable } from '../app/rendering.ts';
import { options, pageOptions } from '../terms.ts';

function compare(
  scenario: ScenarioContext,
  [place, negated, operand]: [place: string, negated: boolean, operand: unknown],
  operator: string,
  test: (actual: unknown, operand: unknown, negated: boolean) => boolean,
): void {
  const actual = read(scenario, place);
  check(test(actual, operand, negated), negated, {
    subject: `variable ${place}`,
    claim: `${operator} ${quote(operand)}`,
    found: `it is ${quote(actual)}`,
  });
  // In a list, an empty value is an item like any other.
  const isItem = Array.isArray(actual) && operator !== 'start with';
  if (!negated && !isItem)
    doubtIfAlwaysTrue(operator === 'match' ? new RegExp(operand as string) : operand);
}

const remembering = defineSteps(
  {
    /**
     * Sets a variable to an element's text.
     * @example When I remember the text of the 1st Title as title
     */
    'When I remember the text of $element as $name'(match, name) {
      const element = single(match);
      checkShown(element, match[1]);
      const [text] = currentPage().textsOf(element);
      this.variables.set(name, text);
    },
  },
  pageOptions,
);

const settingAndChecking = defineSteps(
  {
    /**
     * Sets a variable for this scenario. Later steps get its value with `${user.name}`.
     * @example Given variable user is {"name": "Mike"}
     */
    async 'Given variable $name is$value'(name, value) {
      await setVariable(this, name, value);
    },

    /**
     * Compares the value with the JSON, by deep equality.
     * @example Then variable response at body.posts[0].title should be "Draft"
     */
    'Then variable $place $shouldOrNot be(?! greater than| less than)$value'(
      place,
      negated,
      value,
    ) {
      checkEqual(read(this, place), negated, value, `variable ${place}`);
    },

    /**
     * Checks that a string contains this text, an array has an equal item, or an object has these properties
     * with equal values.
     * @example Then variable post at tags should contain "ember"
     */
    'Then variable $place $shouldOrNot contain$value'(place, negated, value) {
      compare(this, [place, negated, value], 'contain', operators.contains);
    },

    /**
     * Like `contain`, but properties and items that you leave out are ignored at every depth. An empty list,
     * `[]`, matches only an empty list.
     * @example Then variable response at body should include {"posts": [{"title": "Draft"}]}
     */
    'Then variable $place $shouldOrNot include$value'(place, negated, value) {
      compare(this, [place, negated, value], 'include', operators.includes);
    },

    /**
     * Tests a string against a regular expression, which may also be written as a JSON string.
     * @example Then variable title should match /^draft/i
     */
    'Then variable $place $shouldOrNot match(?: $regexp|$value)'(place, negated, pattern, source) {
      compare(this, [place, negated, pattern ?? source], 'match', operators.matches);
    },

    /**
     * Compares the start of a string or an array.
     * @example Then variable title should start with "Dr"
     */
    'Then variable $place $shouldOrNot start with$value'(place, negated, value) {
      compare(this, [place, negated, value], 'start with', operators.startsWith);
    },

    /**
     * Checks that an object has at least these keys. With `NOT`, it must have none of them.
     * @example Then variable user should have keys ["id", "name"]
     */
    'Then variable $place $shouldOrNot have keys$value'(place, negated, value) {
      compare(this, [place, negated, value], 'have keys', operators.hasKeys);
    },

    /**
     * Counts the characters of a string, the items of an array or the keys of an object.
     * @example Then variable response at body.posts should have size 2
     */
    'Then variable $place $shouldOrNot have size$value'(place, negated, value) {
      compare(this, [place, negated, value], 'have size', operators.hasSize);
    },

    /**
     * Compares numbers. A string such as `"12"` counts as its number.
     * @example Then variable response at status should be less than 300
     */
    'Then variable $place $shouldOrNot be (greater|less) than$value'(place, negated, side, limit) {
      const operator = `be ${side} than`;
      compare(this, [place, negated, limit], operator, (actual) => {
        const excess = operators.excess(operator, actual, limit);
        return side === 'greater' ? excess > 0 : excess < 0;
      });
    },

    /**
     * Checks that there is a value. `null` counts as a value.
     * @example Then variable response at body.errors should NOT exist
     */
    'Then variable $place $shouldOrNot exist'(place, negated) {
      const value = (negated ? lookUp : read)(this, place);
      check(value !== undefined, negated, {
        subject: `variable ${place}`,
        claim: 'exist',
        found: `it is ${quote(value)}`,
      });
    },
  },
  options,
);

export const variableSteps = { ...settingAndChecking, ...remembering };
