import { defineSteps } from '@ember-yadda/core';
import { single } from '@ember-yadda/core/step-kit';
import { expect } from 'chai';

export default defineSteps(
  {
    /**
     * Compares the number in a badge.
     * @example Then the Inbox should show 3 unread items
     */
    'Then $element should show $amount unread items?'(match, amount) {
      expect(single(match).dataset['unread']).to.equal(String(amount));
    },
  },
  {
    package: 'ember-badge-steps',
    terms: {
      /** A number, or `no`. */
      amount: ['(no|\\d+)', (word: string) => (word === 'no' ? 0 : Number(word))],
    },
  },
);
