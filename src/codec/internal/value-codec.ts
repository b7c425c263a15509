/**
 * Converts one kind of value between the wire and your application. Give it to the `values` of a {@link codec}.
 *
 * @typeParam Wire - What the API sends: `string` or `number`.
 * @typeParam App - What your application has in its place.
 * @see {@link isoDate} and {@link unixDate}, which are ready-made.
 *
 * @example
 * ```ts
 * const bigId: ValueCodec<string, bigint> = {
 *   wire: "string",
 *   is: (value): value is bigint => typeof value === "bigint",
 *   decode: (text) => BigInt(text),
 *   encode: (id) => String(id),
 * };
 *
 * codec({ values: [{ keys: "id", as: bigId }] }).decode({ id: "7" }); // => { id: 7n }
 * ```
 */
export interface ValueCodec<Wire extends string | number = string | number, App = unknown> {
  /** The `typeof` of the values that `decode` gets. Any other is passed over. */
  readonly wire: Wire extends string ? "string" : "number";
  /** Whether a value is one for `encode`. The types are right only if it passes every `App` and nothing else. */
  is(value: unknown): value is App;
  /** Reads a value from the wire. It should throw on one that it cannot read. */
  decode(value: Wire): App;
  /** Writes a value for the wire. */
  encode(value: App): Wire;
}
