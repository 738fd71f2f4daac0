// Steps that are tried again, as an app's replacement of a ready-made step is.
import { defineSteps } from '@ember-yadda/core';
import { click } from '@ember/test-helpers';

export default defineSteps(
  {
    'Then a step with retry finds the title $string by assertions'(title) {
      this.assert.strictEqual(document.title, title);
    },

    async 'When a step with retry clicks $element and fails'([[element]]) {
      await click(element!);
      throw new Error('Too late');
    },
  },
  { retry: true },
);
