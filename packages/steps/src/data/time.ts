import { quote } from '@ember-yadda/core/step-kit';

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?))?$/;

/** Local time, unless it names an offset. */
export function parseTime(text: string): number {
  const [, day, time = '00:00'] = ISO.exec(text) ?? [];
  const moment = Date.parse(`${day}T${time}`);
  // Date rolls 30 February over into March.
  if (day && !isNaN(moment) && new Date(day).toJSON().startsWith(day)) return moment;
  throw new Error(
    `${quote(text)} is not a time. Write it as "2030-01-31T09:00", with Z or an offset if you like.`,
  );
}
