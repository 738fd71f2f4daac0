import { defineSteps, type LabelMatch, type ScenarioContext } from '@ember-yadda/core';
import {
  check,
  currentPage,
  quote,
  quoteLabel,
  selfOrSingle,
  single,
  type Target,
} from '@ember-yadda/core/step-kit';
import { checkElement } from '../checks/check.ts';
import { singleOrNoneIfNegated } from '../checks/matches.ts';
import { matches } from '../checks/operators.ts';
import { pageOptions } from '../terms.ts';

const LINK = 'a[href], area[href]';

function hrefOf(target: Target): string {
  const element = target.preferring(LINK).element();
  return (element.closest(LINK) ?? selfOrSingle(element, LINK, 'link')).getAttribute('href')!;
}

function checkClass(
  scenario: ScenarioContext,
  match: LabelMatch,
  negated: boolean,
  name: string,
): void {
  if (!/^[^\s.]\S*$/.test(name)) {
    throw new Error(`${quote(name)} is not a class name. Give one class, without a dot.`);
  }
  const element = singleOrNoneIfNegated(scenario, match, negated);
  if (element) checkElement(element, negated, (to) => to.have.class(name));
}

export const attributeChecks = defineSteps(
  {
    /**
     * Checks that the element has a class. Give one name, without a dot. †
     * @example Then the 1st Tab should have HTML class "active"
     */
    'Then $element $shouldOrNot have HTML class $string'(match, negated, name) {
      checkClass(this, match, negated, name);
    },

    /**
     * Checks that the element has all of these classes.
     * @example Then the 1st Tab should have HTML classes "tab" and "active"
     */
    'Then $element should have HTML classes $strings(?#v3)'(match, names) {
      for (const name of names) checkClass(this, match, false, name);
    },

    /**
     * Checks that the element has an attribute, whatever its value. †
     * @example Then the Title-Field should have HTML attr "required"
     * @example Then the Title-Field should NOT have attribute `readonly`
     */
    'Then $element $shouldOrNot have (?:HTML attr|attribute) $word'(match, negated, name) {
      const element = singleOrNoneIfNegated(this, match, negated);
      if (element) checkElement(element, negated, (to) => to.have.attribute(name));
    },

    /**
     * Compares an attribute's value. A missing attribute matches no value, not even `""`. †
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
      const actual = singleOrNoneIfNegated(this, match, negated)?.getAttribute(name);
      if (actual === undefined) return;
      check(actual !== null && (pattern ? matches(actual, pattern) : actual === value), negated, {
        subject: `attribute "${name}" of ${quoteLabel(match[1])}`,
        claim: pattern ? `match ${quote(pattern)}` : `be ${quote(value)}`,
        found: `it is ${actual === null ? 'missing' : quote(actual)}`,
      });
    },

    /**
     * Compares a link's whole URL, including its query. The element may be the link, contain it, or be inside
     * it.
     * @example Then the "About" link should link to "/about"
     */
    'Then $element $shouldOrNot link to $string(?#v2)'(match, negated, url) {
      const href = hrefOf(match);
      const resolved = (address: string): string =>
        URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI).href : address;
      check(resolved(href) === resolved(url), negated, {
        subject: quoteLabel(match[1]),
        claim: `link to ${quote(url)}`,
        found: negated ? undefined : `it links to ${quote(href)}`,
      });
    },

    /**
     * Compares one query param of a link's URL, decoded.
     * @example Then the "Share" link should link to a URL with "text" set to "Green tea"
     */
    'Then $element $shouldOrNot link to a URL with $string set to $string(?#v3)'(
      target,
      negated,
      name,
      value,
    ) {
      const href = hrefOf(target);
      check(new URL(href, document.baseURI).searchParams.getAll(name).includes(value), negated, {
        subject: quoteLabel(target.label),
        claim: `link to a URL with ${quote(name)} set to ${quote(value)}`,
        found: `it links to ${quote(href)}`,
      });
    },

    /**
     * Compares the computed value of a CSS property. Without `realistic`, a matching inline style also
     * passes. A colour may be in any notation, such as `red` or `#f00`.
     * @example Then the Error-Message should have CSS property "color" with value "red"
     */
    'Then $element $shouldOrNot have CSS property $word with value $string'(
      match,
      negated,
      property,
      value,
    ) {
      const { holds, actual } = currentPage().compareStyle(single(match), property, value);
      check(holds, negated, {
        subject: `CSS property "${property}" of ${quoteLabel(match[1])}`,
        claim: `be ${quote(value)}`,
        found: `it is ${actual.map(quote).join(', computed as ') || 'not set'}`,
      });
    },
  },
  pageOptions,
);
