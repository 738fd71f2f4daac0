import { defineSteps } from '@ember-yadda/core';
import { check, terms } from '@ember-yadda/core/step-kit';

export default defineSteps(
  {
    /**
     * Compares the number in a badge.
     * @example Then the Inbox should show 3 unread items
     */
    'Then $element $shouldOrNot show $count unread items?': (target, negated, count) =>
      target.inspect(({ dataset }) => {
        if (dataset['unread'] === undefined) throw new Error(`"${target.label}" has no badge.`);
        check(dataset['unread'] === String(count), negated, {
          subject: target.label,
          claim: `show ${count} unread`,
          found: `it shows ${dataset['unread']}`,
        });
      }),

    /**
     * Clicks the button beside a badge.
     * @example When I mark the Inbox as read
     */
    'When I mark $element as read': (target) => target.child('the "Mark as read" button').click(),
  },
  { package: 'ember-badge-steps', terms },
);
