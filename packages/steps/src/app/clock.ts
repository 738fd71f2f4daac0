// Moves the page's clock, and lets it go on. Timers stay real, so nothing that waits is held up.
import { currentPage, quote } from '@ember-yadda/core/step-kit';
import { _backburner } from '@ember/runloop';

interface Instant {
  toZonedDateTimeISO(zone: unknown): Record<string, () => unknown>;
}

interface TemporalApi {
  Now: { timeZoneId(): string };
  Instant: { fromEpochMilliseconds(milliseconds: number): Instant };
}

const RealDate = Date;
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?))?$/;

/** Local time, unless it names an offset. */
export function parseTime(text: string): number {
  const [, day, time = '00:00'] = ISO.exec(text) ?? [];
  const moment = RealDate.parse(`${day}T${time}`);
  // Date rolls 30 February over into March.
  if (day && !isNaN(moment) && new RealDate(day).toJSON().startsWith(day)) return moment;
  throw new Error(
    `${quote(text)} is not a time. Write it as "2030-01-31T09:00", with Z or an offset if you like.`,
  );
}

/** The app's `afterEach` hooks get the real time again. */
function override(owner: object, name: string, replacement: PropertyDescriptor): void {
  const { scenario, patches } = currentPage();
  scenario.teardown(patches.replace(owner, name, replacement));
}

function shiftedDate(now: () => number): DateConstructor {
  return new Proxy(RealDate, {
    construct: (target, args, kind) =>
      Reflect.construct(target, args.length > 0 ? args : [now()], kind) as object,
    apply: () => new RealDate(now()).toString(),
    get: (target, name) => (name === 'now' ? now : (Reflect.get(target, name) as unknown)),
  });
}

function shiftFormats(now: () => number): void {
  const { prototype } = Intl.DateTimeFormat;
  const format = Object.getOwnPropertyDescriptor(prototype, 'format')!;
  const formatToParts = Reflect.get(prototype, 'formatToParts');
  override(prototype, 'format', {
    get() {
      const bound = format.get!.call(this) as (date: unknown) => string;
      return (date: unknown = now()) => bound(date);
    },
  });
  override(prototype, 'formatToParts', {
    value: function (this: Intl.DateTimeFormat, date = now()) {
      return formatToParts.call(this, date);
    },
  });
}

function shiftTemporal({ Now, Instant }: TemporalApi, now: () => number): void {
  const instant = (): Instant => Instant.fromEpochMilliseconds(now());
  const zoned = (zone: unknown = Now.timeZoneId()): Record<string, () => unknown> =>
    instant().toZonedDateTimeISO(zone);
  override(Now, 'instant', { value: instant });
  override(Now, 'zonedDateTimeISO', { value: zoned });
  for (const kind of ['Date', 'DateTime', 'Time'])
    override(Now, `plain${kind}ISO`, {
      value: (zone: unknown) => zoned(zone)[`toPlain${kind}`]!(),
    });
}

export function setClock(moment: number): void {
  const offset = moment - RealDate.now();
  const now = (): number => RealDate.now() + offset;
  // The run loop keeps real time. Otherwise a pending timer would be due years later, or at once.
  override(_backburner._platform, 'now', { value: RealDate.now.bind(RealDate) });
  override(globalThis, 'Date', { value: shiftedDate(now) });
  shiftFormats(now);
  const { Temporal } = globalThis as { Temporal?: TemporalApi };
  if (Temporal) shiftTemporal(Temporal, now);
}
