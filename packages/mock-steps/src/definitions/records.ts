import { defineSteps } from '@ember-yadda/core';
import { checkAttribute, checkCount } from '../records/check-records.ts';
import { createRecords, propertiesIn } from '../records/create-records.ts';
import type { StoreOf } from '../records/record-store.ts';
import { RecordType } from '../records/record-type.ts';
import { readId } from '../records/relationships.ts';
import { createFromPairs, createFromRows } from '../records/tables.ts';
import { readTraits } from '../records/traits.ts';
import type { Options } from '../terms.ts';
import { everydayStepsOf } from './everyday-records.ts';

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- it lists the keys
export function recordStepsOf(storeOf: StoreOf, options: Options) {
  const setUps = defineSteps(
    {
      /**
       * Creates records with the defaults of the type's factory or schema.
       * @example Given there is a record of type Post with properties {"title": "Draft"}
       * @example Given there are 3 records of type Post with traits published and featured
       */
      async 'Given $thereAre (?:$number )?records? of type $type(?: with traits? $traits)?(?: (?:with|and) propert(?:y|ies) $json)?'(
        count,
        typeName,
        traits,
        json,
      ) {
        const type = new RecordType(storeOf(this), typeName);
        await createRecords(type, readTraits(type, traits), propertiesIn(json), count);
      },

      /**
       * Creates records with the type's defaults, from a JSON object.
       * @example
       * Given there is a record of type Post with the following properties:
       *   """
       *   { "title": "Draft", "category": "News" }
       *   """
       */
      'Given $thereAre (?:$number )?records? of type $type(?: with traits? $traits)? (?:with|and) the following properties:\n$jsonBlock':
        'Given $thereAre (?:$number )?records? of type $type(?: with traits? $traits)?(?: (?:with|and) propert(?:y|ies) $json)?',

      /**
       * Creates one record from a table of keys and JSON values.
       * @example
       * Given there is a record of type Post with the following properties:
       *   | key    | value   |
       *   | title  | "Draft" |
       *   | pinned | true    |
       */
      "Given there(?: is|'s) a record of type $type(?: with traits? $traits)? (?:with|and) the following properties:\n$tableBlock"(
        typeName,
        traits,
        rows,
      ) {
        const type = new RecordType(storeOf(this), typeName);
        return createFromPairs(type, readTraits(type, traits), rows);
      },

      /**
       * Creates a record for each row of a table of JSON values.
       * @example
       * Given there are records of type Post with the following properties:
       *   | title   | traits    |
       *   | "Draft" |           |
       *   | "Final" | published |
       */
      "Given there(?: are|'re) records of type $type(?: with traits? $traits)? (?:with|and) the following properties:\n$tableBlock"(
        typeName,
        traits,
        rows,
      ) {
        const type = new RecordType(storeOf(this), typeName);
        return createFromRows(type, readTraits(type, traits), rows);
      },

      /**
       * Creates a record for each row of a table of JSON values, in fewer words.
       * @example
       * Given the following User records:
       *   | id    | name   |
       *   | @mike | "Mike" |
       */
      'Given the following $type records:\n$table'(typeName, rows) {
        return createFromRows(new RecordType(storeOf(this), typeName), [], rows);
      },
    },
    options,
  );

  const checks = defineSteps(
    {
      /**
       * Checks an attribute or a relationship of a stored record, by deep equality.
       * @example Then record of type Post and id 1 should have attribute title with value "Final"
       */
      'Then (?:the )?record of type $type and id $id should have attribute $word with value $json'(
        typeName,
        id,
        name,
        value,
      ) {
        checkAttribute(new RecordType(storeOf(this), typeName), readId(id), name, value);
      },

      /**
       * Counts the stored records of a type. With properties, only records that have them are counted.
       * @example Then there should be 2 records of type Post
       * @example Then there should be NO records of type Post with properties {"title": "Draft"}
       */
      'Then there should be $count records? of type $type(?: with propert(?:y|ies) $json)?'(
        count,
        typeName,
        json,
      ) {
        checkCount(this, new RecordType(storeOf(this), typeName), propertiesIn(json), count);
      },
    },
    { ...options, retry: true },
  );

  return { ...setUps, ...checks, ...everydayStepsOf(storeOf, options) };
}
