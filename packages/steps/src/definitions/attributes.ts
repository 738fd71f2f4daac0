import { defineSteps } from '@ember-yadda/core';
import { check, quote, single } from '@ember-yadda/core/step-kit';
import { checkElement } from '../checks/check.ts';
import { singleOrExcused } from '../checks/matches.ts';
import { matches } from '../checks/operators.ts';
import { spellings, styleValues } from '../page/styles.ts';
import { options } from '../terms.ts';

export const attributeChecks = defineSteps(
  {
    /**
     * Looks for one class. †
     * @example Then the 1st Tab should have HTML class "active"
     */
    'Then $element $shouldOrNot have HTML class $string'(match, negated, name) {
      if (!/^[^\s.]\S*$/.test(name)) {
        throw new Error(`${quote(name)} is not a class name. Give one class, without a dot.`);
      }
      const element = singleOrExcused(this, match, negated);
      if (element) checkElement(element, negated, (to) => to.have.class(name));
    },

    /**
     * Looks for an attribute, whatever its value. †
     * @example Then the Title-Field should have HTML attr "required"
     * @example Then the Title-Field should NOT have attribute `readonly`
     */
    'Then $element $shouldOrNot have (?:HTML attr|attribute) $word'(match, negated, name) {
      const element = singleOrExcused(this, match, negated);
      if (element) checkElement(element, negated, (to) => to.have.attribute(name));
    },

    /**
     * Compares an attribute's value. A missing attribute has no value at all. †
     * @example Then the Home-Link should have HTML attr "href" with value "/"
     * @example Then the Avatar should have HTML attr src with value matching /\.png$/
     */
    'Then $element $shouldOrNot have (?:HTML attr|attribute) $word with value (?:$string|matching $regexp)'(
      match,
      negated,
      name,
      value,
      pattern,
    ) {
      const actual = singleOrExcused(this, match, negated)?.getAttribute(name);
      if (actual === undefined) return;
      check(actual !== null && (pattern ? matches(actual, pattern) : actual === value), negated, {
        subject: `attribute "${name}" of "${match[1]}"`,
        claim: pattern ? `match ${quote(pattern)}` : `be ${quote(value)}`,
        found: `it is ${actual === null ? 'missing' : quote(actual)}`,
      });
    },

    /**
     * Compares the inline or the computed value. A colour may be spelt in any way.
     * @example Then the Error-Message should have CSS property "color" with value "red"
     */
    'Then $element $shouldOrNot have CSS property $word with value $string'(
      match,
      negated,
      property,
      value,
    ) {
      const actual = styleValues(single(match), property);
      const holds = spellings(property, value).some((spelling) => actual.includes(spelling));
      check(holds, negated, {
        subject: `CSS property "${property}" of "${match[1]}"`,
        claim: `be ${quote(value)}`,
        found: `it is ${actual.map(quote).join(', computed as ') || 'not set'}`,
      });
    },
  },
  options,
);
