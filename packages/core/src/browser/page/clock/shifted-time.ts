// Has each way to ask for the date give another one.
import type { Patches } from '../patches.ts';

interface Instant {
  toZonedDateTimeISO(zone: unknown): Record<string, () => unknown>;
}

interface TemporalApi {
  Now: { timeZoneId(): string };
  Instant: { fromEpochMilliseconds(milliseconds: number): Instant };
}

type Override = Patches['replace'];

function shiftedDate(RealDate: DateConstructor, now: () => number): DateConstructor {
  return new Proxy(RealDate, {
    construct: (target, args, kind) =>
      Reflect.construct(target, args.length > 0 ? args : [now()], kind) as object,
    apply: () => new RealDate(now()).toString(),
    get: (target, name) => (name === 'now' ? now : (Reflect.get(target, name) as unknown)),
  });
}

function shiftFormats(override: Override, now: () => number): void {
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

function shiftTemporal({ Now, Instant }: TemporalApi, override: Override, now: () => number): void {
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

export function shiftTime(patches: Patches, now: () => number): void {
  const [override, value] = [patches.replace.bind(patches), shiftedDate(Date, now)];
  override(Date.prototype, 'constructor', { value });
  override(globalThis, 'Date', { value });
  shiftFormats(override, now);
  const { Temporal } = globalThis as { Temporal?: TemporalApi };
  if (Temporal) shiftTemporal(Temporal, override, now);
}
