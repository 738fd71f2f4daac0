import { defineSteps } from '@ember-yadda/core';
import { check, listOf, quote } from '@ember-yadda/core/step-kit';
import { checkCount, checkProperties, checkRows } from '../records/check-records.ts';
import { createRecords, propertiesIn, updateRecord } from '../records/create-records.ts';
import {
  ensureNoneGoesBy,
  idCalled,
  idsCalled,
  propertiesOf,
  typeCalled,
} from '../records/everyday.ts';
import type { StoreOf } from '../records/record-store.ts';
import { createFromRows, propertiesInRows } from '../records/tables.ts';
import type { Options } from '../terms.ts';

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- it lists the keys
export function everydayStepsOf(storeOf: StoreOf, options: Options) {
  const typeIn = typeCalled.bind(null, storeOf);

  const setUps = defineSteps(
    {
      /**
       * Creates a record. `named` sets its `name`, or its `title` if the type has a title but no name. `as`
       * stores the record in a variable.
       * @example Given there is a post named "Draft"
       * @example Given there is a user with name "Ann Lee" and is-admin true as ann
       */
      async 'Given there is (?:an?|1) $noun(?: record)?(?: named $string)?(?: (?:with|and) $fields)?(?: as $name)?(?#v3)'(
        noun,
        name,
        fields,
        variable,
      ) {
        const type = typeIn(this, noun);
        const [id] = await createRecords(type, [], propertiesOf(type, name, fields));
        if (variable) this.variables.set(variable, type.record(id!));
      },

      /**
       * Creates that many records, in addition to any that exist. `there are no posts` deletes all records of
       * the type.
       * @example Given there are 20 posts
       * @example Given there are 2 posts with category "News"
       */
      async 'Given there are $count $noun(?: records)?(?: with $fields)?(?#v3)'(
        count,
        noun,
        fields,
      ) {
        const type = typeIn(this, noun);
        if (count > 0)
          return void (await createRecords(type, [], propertiesOf(type, undefined, fields), count));
        if (fields)
          throw new Error(
            '"no" deletes all records of a type, so it cannot be combined with "with". To delete one record, write a step such as: Given the post "1" is deleted',
          );
        for (const { id } of type.records()) type.store.delete(type.name, String(id));
      },

      /**
       * Creates a record for each row. A cell is read as JSON if it is valid JSON, and otherwise as text. A
       * cell that looks like broken JSON fails the step.
       * @example
       * Given the following posts exist:
       *   | title | pinned |
       *   | Draft | true   |
       */
      'Given the following $noun exists?:\n$table(?#v3)'(noun, rows) {
        return createFromRows(typeIn(this, noun), [], rows);
      },

      /**
       * Changes a record in the mock server. The app sees the change the next time it fetches the record.
       * @example Given the post "1" has {"title": "Final"}
       */
      async 'Given the $record has$object(?#v3)'([noun, text], json) {
        const type = typeIn(this, noun);
        await updateRecord(type, idCalled(type, text), propertiesIn(json));
      },

      /**
       * Deletes a stored record.
       * @example Given the post "1" is deleted
       */
      'Given the $record is deleted(?#v3)'([noun, text]) {
        const type = typeIn(this, noun);
        type.store.delete(type.name, idCalled(type, text));
      },

      /**
       * Creates the records from the `fixtures` option of the Mirage server or of `setupMSW()`.
       * @example Given the fixtures are loaded
       */
      async 'Given the fixtures are loaded(?#v3)'() {
        await storeOf(this).loadFixtures();
      },
    },
    options,
  );

  const checks = defineSteps(
    {
      /**
       * Counts the stored records of a type. With a name, fields or JSON, only records with those values are
       * counted.
       * @example Then there should be 2 post records
       * @example Then there should be NO post records with title "Draft" and pinned true
       */
      'Then there should be $count $noun records?(?: named $string)?(?: (?:with|and)(?: $fields|$object))?(?#v3)'(
        count,
        noun,
        name,
        fields,
        json,
      ) {
        const type = typeIn(this, noun);
        checkCount(this, type, [...propertiesOf(type, name, fields), ...propertiesIn(json)], count);
      },

      /**
       * Checks that a record with this id, name or title is stored.
       * @example Then the post "1" should exist
       * @example Then the post "Draft" should NOT exist
       */
      'Then the $record $shouldOrNot exist(?#v3)'([noun, text], negated) {
        const type = typeIn(this, noun);
        check(idsCalled(type, text).length > 0, negated, {
          subject: `the ${type.title} ${quote(text)}`,
          claim: 'exist',
          found: negated
            ? undefined
            : `the ids are: ${listOf(type.records().map(({ id }) => String(id)))}`,
        });
        if (negated) ensureNoneGoesBy(type, text);
      },

      /**
       * Checks that a stored record has these properties. Its other properties are ignored.
       * @example Then the post "1" should have {"title": "Final"}
       */
      'Then the $record $shouldOrNot have$object(?#v3)'([noun, text], negated, json) {
        const type = typeIn(this, noun);
        checkProperties(type, idCalled(type, text), negated, propertiesIn(json));
      },

      /**
       * Checks that each row matches a stored record. With `NOT`, no row may match one.
       * @example
       * Then the following posts should exist:
       *   | title |
       *   | Final |
       */
      'Then the following $noun $shouldOrNot exist:\n$table(?#v3)'(noun, negated, rows) {
        const type = typeIn(this, noun);
        checkRows(this, type, negated, propertiesInRows(type, rows));
      },
    },
    { ...options, retry: true },
  );

  return { ...setUps, ...checks };
}
