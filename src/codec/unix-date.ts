import { isDate, validDate } from "./internal/dates.js";
import type { ValueCodec } from "./internal/value-codec.js";

/**
 * A {@link ValueCodec} for seconds since 1970, as Stripe sends them. It writes whole seconds, rounded down.
 *
 * @see {@link isoDate} for dates in text.
 *
 * @example
 * ```ts
 * const api = codec({ values: [{ keys: "created", as: unixDate }] });
 * api.decode({ created: 60 }); // => { created: new Date(60_000) }
 * api.encode({ created: new Date(60_999) }); // => { created: 60 }
 * ```
 */
export const unixDate: ValueCodec<number, Date> = {
  wire: "number",
  is: isDate,
  // Rounded, since 1.001 * 1000 is a little under 1001.
  decode: (seconds) => validDate(new Date(Math.round(seconds * 1000))),
  encode: (date) => Math.floor(validDate(date).getTime() / 1000),
};
