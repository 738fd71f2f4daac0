// Checked by the compiler, against the built declarations: see types.test.js.
import { composeSteps, defineSteps, type DataTable, type LabelMatch } from '@ember-yadda/core';
import { terms } from '@ember-yadda/core/step-kit';
import type { Target } from '@ember-yadda/core/step-kit';
import { expectTypeOf } from 'expect-type';

declare module '@ember-yadda/core' {
  interface Terms {
    price: { cents: number };
  }
}

const steps = defineSteps({
  'Then $element has $integer of $string at $price'(element, count, text, price) {
    expectTypeOf(element).toEqualTypeOf<Target & LabelMatch>();
    expectTypeOf(count).toEqualTypeOf<number>();
    expectTypeOf(text).toEqualTypeOf<string>();
    expectTypeOf(price).toEqualTypeOf<{ cents: number }>();
    expectTypeOf(this.step).toEqualTypeOf<string>();
  },
  'Then (not )?(?:a|b) \\$\\([$(] $unknown(?: on $date)? (?:$float|none) (x)$'(
    not,
    unknown,
    date,
    float,
    x,
  ) {
    expectTypeOf(not).toEqualTypeOf<string | undefined>();
    expectTypeOf(unknown).toEqualTypeOf<string>();
    expectTypeOf(date).toEqualTypeOf<Date | undefined>();
    expectTypeOf(float).toEqualTypeOf<number | undefined>();
    expectTypeOf(x).toEqualTypeOf<string>();
  },
  'Given rows:\n$table': (rows) => expectTypeOf(rows).toEqualTypeOf<Record<string, string>[]>(),
  'Given $integer rows:': (count, table: DataTable) => table.rows().length === count,
  'Given words:': (text: string) => text,
  'Given an alias': 'Given words:',
  // @ts-expect-error: $integer is a number
  'Given $integer words': (count: string) => count,
  // @ts-expect-error: there is no value for the third parameter
  'Given $integer spare': (a: number, b: string, c: string) => a + b + c,
});

const withTerms = defineSteps(
  {
    'Given $negation $later $callback $fragment $inner'(negation, later, callback, inner) {
      expectTypeOf(negation).toEqualTypeOf<boolean>();
      expectTypeOf(later).toEqualTypeOf<number>();
      expectTypeOf(callback).toEqualTypeOf<Date>();
      expectTypeOf(inner).toEqualTypeOf<number>();
    },
  },
  {
    terms: {
      negation: ['(not|)', (word: string) => word !== ''],
      later: [/(\d+)/, (digits: string) => Promise.resolve(Number(digits))],
      callback: [
        /(.+)/,
        (text: string, next: (error: Error | null, date?: Date) => void) =>
          next(null, new Date(text)),
      ],
      fragment: '(?:a|the)',
      inner: 'at $integer',
    },
  },
);

defineSteps(
  {
    'Then $count $size $word $shouldOrNot visit $url(?: $times)? with$value'(...values) {
      expectTypeOf(values).toEqualTypeOf<
        [number, 'big', string, boolean, string, number | undefined, unknown, string & DataTable]
      >();
    },
  },
  { terms: { ...terms, size: ['big', () => 'big' as const] } },
);

export default composeSteps(steps, withTerms, { ...steps, 'Given plain'() {} });
