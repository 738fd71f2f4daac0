import { defineSteps } from '@ember-yadda/core';
import { check, quote } from '@ember-yadda/core/step-kit';
import { currentURL, settled, visit } from '@ember/test-helpers';
import { checkEqual } from '../checks/check.ts';
import { options } from '../terms.ts';

function visitedURL(): string {
  const url = currentURL() as string | null;
  if (url === null) throw new Error('There is no current URL: no page has been visited yet.');
  return url;
}

export const urlActions = defineSteps(
  {
    /**
     * Opens a page of the app. A redirect is not an error.
     * @example When I visit URL "/posts/1"
     * @example When I am at URL /posts
     */
    async 'When I (?:visit|am at|proceed to) URL $url'(url) {
      try {
        await visit(url);
      } catch (cause) {
        const { name, message } = Object(cause) as Partial<Error>;
        if (name === 'UnrecognizedURLError')
          throw new Error(`No route matches "${url}".`, { cause });
        if (message !== 'TransitionAborted') throw cause;
        await settled();
      }
    },
  },
  options,
);

export const urlChecks = defineSteps(
  {
    /**
     * Compares the whole URL, with its query.
     * @example Then I should be at URL "/posts?page=2"
     * @example Then I should still be on URL /login
     */
    'Then I (?:should|should still|still should) be (?:at|on) URL $url'(url) {
      checkEqual(visitedURL(), false, url, 'the URL');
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
  options,
);
