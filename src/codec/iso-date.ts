import { isDate, validDate } from "./internal/dates.js";
import type { ValueCodec } from "./internal/value-codec.js";

/** Year, month and day, and then perhaps hour, minute, second, fraction and the offset's sign, hours and minutes. */
const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(0[1-9]|1[0-2])-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

/** It reads the fields itself, since engines differ on what `new Date` accepts, and on its time zone. */
function parse(text: string): Date {
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", sign, zoneHours = 0, zoneMinutes = 0] =
    ISO_DATE.exec(text) ?? [];
  const date = new Date(0);
  // `Date.UTC` would take the year 1 for 1901.
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  // A day that the month lacks has rolled over, and with no match there is no day.
  if (date.getUTCDate() !== Number(day)) throw new RangeError("Expected a date such as 2026-01-31T09:30:00Z");

  const offset = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === "-" ? -1 : 1);
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, "0"));
  date.setUTCHours(Number(hour), Number(minute) - offset, Number(second), milliseconds);
  return validDate(date);
}

/**
 * A {@link ValueCodec} for dates in ISO 8601. It writes `toISOString()`.
 *
 * It reads a date, or a date and a time joined by `T` or a space, with or without a fraction and an offset. Text with
 * no offset is UTC. It throws on anything else, such as `""` or `"2026-02-30"`.
 *
 * @see {@link unixDate} for dates in seconds.
 *
 * @example
 * ```ts
 * const api = codec({ values: [{ keys: { endsWith: "_at" }, as: isoDate }] });
 * api.decode({ paid_at: "1970-01-01 00:01" }); // => { paidAt: new Date(60_000) }
 * api.encode({ paidAt: new Date(0) }); // => { paid_at: "1970-01-01T00:00:00.000Z" }
 * ```
 */
export const isoDate: ValueCodec<string, Date> = {
  wire: "string",
  is: isDate,
  decode: parse,
  encode: (date) => date.toISOString(),
};
