import { defineSteps } from '@ember-yadda/core';
import { check, containsText, quote } from '@ember-yadda/core/step-kit';
import { reload } from '../app/restarting.ts';
import {
  checkRoute,
  checkUrl,
  checkUrlMatches,
  refuseIfEnclosedMatches,
} from '../checks/places.ts';
import { checkEqual, notEmpty } from '../checks/check.ts';
import { go, openPage, visitedURL } from '../page/history.ts';
import { options, pageOptions } from '../terms.ts';

/** `/café` and `/caf%C3%A9` are one address. */
function parse(url: string): URL {
  return new URL(url, location.origin);
}

const pathOf = (url: string): string => parse(url).pathname.replace(/\/$/, '');

export const urlSetup = defineSteps(
  {
    /**
     * Opens a page of the app. A redirect is noted in the step log.
     * @example Given I am on "/about"
     */
    async 'Given I am on $string(?#v2)'(url) {
      await openPage(url);
      if (pathOf(visitedURL()) !== pathOf(url))
        this.log(`the app went on to ${quote(visitedURL())}`);
    },
  },
  options,
);

export const urlActions = defineSteps(
  {
    /**
     * Opens a page of the app. A redirect is not an error.
     * @example When I visit URL "/posts/1"
     * @example When I am at URL /posts
     */
    async 'When I (?:visit|am at|proceed to) URL $url'(url) {
      await openPage(url);
    },

    /**
     * Opens a page of the app. A redirect is not an error.
     * @example When I visit "/about"
     */
    async 'When I visit $string(?#v2)'(url) {
      await openPage(url);
    },

    /**
     * The same as `I visit "/"`.
     * @example When I go to the home page
     */
    async 'When I go to the home page(?#v3)'() {
      await openPage('/');
    },

    /**
     * [Restarts the app](components.md#reloading) at the same URL. Storage, cookies, the session and the mock
     * server are kept.
     * @example When I reload the page
     */
    async 'When I reload the page(?#v3)'() {
      await reload(this);
    },

    /**
     * Goes to the page before or after this one, as the browser's buttons do.
     * @example When I go back
     */
    async 'When I go (back|forward)(?#v2)'(direction) {
      await go(this, direction);
    },
  },
  options,
);

export const urlChecks = defineSteps(
  {
    /**
     * Compares the whole URL. With `NOT`, if you give no query or hash, the path itself must differ:
     * `I should NOT be on "/login"` fails on `/login?next=/`.
     * @example Then I should be on "/about"
     * @example Then I should NOT be on "/login"
     */
    'Then I $shouldOrNot be on $string(?#v2)'(negated, url) {
      const current = visitedURL();
      const isOnPath = negated && !/[?#]/.test(url) && pathOf(current) === pathOf(url);
      check(isOnPath || parse(current).href === parse(url).href, negated, {
        subject: 'the app',
        claim: `be on ${quote(url)}`,
        found: `it is on ${quote(current)}`,
      });
    },

    /**
     * Compares the whole URL, with its query.
     * @example Then I should be at URL "/posts?page=2"
     * @example Then I should still be on URL /login
     */
    'Then I (?:should|should still|still should) be (?:at|on) URL $url'(url) {
      checkEqual(visitedURL(), false, url, 'the URL');
    },

    /**
     * Checks that the URL (its path, query and hash) contains this text, either as it is or decoded. To
     * compare the whole URL, write `the URL should be`.
     * @example Then the URL should contain "page=2"
     */
    'Then the URL $shouldOrNot contain $string(?#v3)'(negated, part) {
      checkUrl(negated, `contain ${quote(part)}`, (url) => containsText(url, notEmpty(part)));
    },

    /**
     * Tests the URL (its path, query and hash) against a regular expression in quotes. Slashes around it
     * count as part of the path, unless the expression between them begins with `^` or `\/`, or ends with
     * `$`.
     * @example Then the URL should match "^/posts/\d+$"
     */
    'Then the URL $shouldOrNot match $string(?#v3)'(negated, source) {
      const [, inner, flags] = /^\/(\^.*|.*\$|\\\/.*)\/([isu]*)$/s.exec(source) ?? [];
      checkUrlMatches(negated, new RegExp(inner ?? source, flags));
      if (negated && inner === undefined) refuseIfEnclosedMatches(source);
    },

    /**
     * Tests the URL against a regular expression literal. `current` may be left out.
     * @example Then the current URL should match /^\/posts\/\d+$/
     */
    'Then the current URL $shouldOrNot match $regexp(?#v3)'(negated, pattern) {
      checkUrlMatches(negated, pattern);
    },

    /**
     * Compares the name of the route, with or without its `.index`. `the route should be` means the same.
     * @example Then the current route should be "posts.post"
     */
    'Then the current route $shouldOrNot be $string(?#v3)'(negated, name) {
      checkRoute(this, negated, name);
    },

    /**
     * Compares the URL without its query and hash.
     * @example Then current URL's pathname should be "/posts"
     */
    "Then (?:the )?current URL's pathname should be $url"(pathname) {
      checkEqual(visitedURL().split(/[?#]/)[0], false, pathname, 'the pathname');
    },

    /**
     * Looks for a query param, or for one with this decoded value.
     * @example Then current URL should have query param "page" with value "2"
     * @example Then current URL should NOT have query param "page"
     */
    'Then (?:the )?current URL $shouldOrNot have query param $string(?: with value $string)?'(
      negated,
      name,
      value,
    ) {
      const url = visitedURL();
      const values = new URL(url, location.origin).searchParams.getAll(name);
      check(value === undefined ? values.length > 0 : values.includes(value), negated, {
        subject: `the URL ${quote(url)}`,
        claim: `have query param ${quote(name)}${value === undefined ? '' : ` with value ${quote(value)}`}`,
      });
    },
  },
  pageOptions,
);
