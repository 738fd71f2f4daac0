import { defineSteps } from '@ember-yadda/core';
import { check, containsText, listOf, quote } from '@ember-yadda/core/step-kit';
import { localeOf, setLocale } from '../app/locale.ts';
import { checkEqual, excuseAbsence } from '../checks/check.ts';
import { readCookies, setCookie } from '../data/cookies.ts';
import { decoded } from '../data/decoded.ts';
import { readClipboard, writeClipboard } from '../page/clipboard.ts';
import { options, pageOptions } from '../terms.ts';

const describeCookies = (): string =>
  `the cookies are: ${listOf([...readCookies().keys()].map(quote))}`;

export const browserSetup = defineSteps(
  {
    /**
     * Sets a cookie for the whole site, until the scenario ends.
     * @example Given the cookie "consent" is "yes"
     */
    'Given the cookie $string is $string(?#v3)'(name, value) {
      setCookie(this, name, value);
    },

    /**
     * Puts a text on the clipboard, for the app to read. Pasting it with the keyboard needs the link to the
     * browser.
     * @example Given the clipboard holds "TEA10"
     */
    async 'Given the clipboard holds $string(?#v3)'(text) {
      await writeClipboard(this, text);
    },

    /**
     * Sets ember-intl's locale. It overrides the locale that the app sets as it starts.
     * @example Given the locale is "de"
     */
    async 'Given the locale is $string(?#v3)'(locale) {
      await setLocale(this, locale);
    },
  },
  options,
);

export const browserChecks = defineSteps(
  {
    /**
     * Compares a cookie's value. Either the stored or the URL-decoded value may match. †
     * @example Then the cookie "consent" should be "yes"
     */
    'Then the cookie $string $shouldOrNot be $string(?#v3)'(name, negated, value) {
      const stored = readCookies().get(name);
      if (stored === undefined && negated)
        return excuseAbsence(
          this,
          `there is no cookie ${quote(name)}`,
          `Then the cookie ${quote(name)} should NOT exist`,
        );
      check(stored !== undefined && [stored, decoded(stored)].includes(value), negated, {
        subject: `the cookie ${quote(name)}`,
        claim: `be ${quote(value)}`,
        found: stored === undefined ? describeCookies() : `it is ${quote(decoded(stored))}`,
      });
    },

    /**
     * Checks that a cookie exists. It cannot see `HttpOnly` cookies.
     * @example Then the cookie "session" should NOT exist
     */
    'Then the cookie $string $shouldOrNot exist(?#v3)'(name, negated) {
      check(readCookies().has(name), negated, {
        subject: `the cookie ${quote(name)}`,
        claim: 'exist',
        found: describeCookies(),
      });
    },

    /**
     * Checks the text that was last copied in this scenario. `hold` compares the whole text, and `contain`
     * looks for a part of it.
     * @example Then the clipboard should hold "TEA10"
     */
    'Then the clipboard $shouldOrNot (hold|contain) $string(?#v3)'(negated, verb, text) {
      const held = readClipboard(this);
      check(verb === 'hold' || text === '' ? held === text : containsText(held, text), negated, {
        subject: 'the clipboard',
        claim: `${verb} ${quote(text)}`,
        found: `it holds ${quote(held)}`,
      });
    },

    /**
     * Compares ember-intl's primary locale, ignoring case. `the locale should be` means the same.
     * @example Then the current locale should be "de"
     */
    'Then the current locale $shouldOrNot be $string(?#v3)'(negated, locale) {
      checkEqual(localeOf(this).toLowerCase(), negated, locale.toLowerCase(), 'the locale');
    },
  },
  pageOptions,
);
