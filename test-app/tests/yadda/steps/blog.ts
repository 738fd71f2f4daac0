import { defineSteps } from '@ember-yadda/core';
import { findAllByLabel } from '@ember-yadda/core/dom-helpers';

export default defineSteps({
  /** Starts on the page of a new post. */
  async 'Given I am editing a post titled $string'(title) {
    await this.run(
      `Given there is a record of type Post with properties ${JSON.stringify({ id: 1, title })}`,
    );
    await this.run('When I visit URL "/posts/1"');
  },

  /** Checks the titles on the page, from top to bottom. */
  'Then the posts should be listed in this order:\n$list'(titles) {
    const shown = findAllByLabel('the Title of a Post').map((title) => title.textContent.trim());
    this.assert.deepEqual(shown, titles);
  },
});
