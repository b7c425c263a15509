import { expectType } from "tsd";
import { type Jsonify, jsonify } from "typetwin";
import type { Json, Money, Role, UserId } from "../data/fixtures.js";
import { exact } from "../exact.js";

type Empty = Record<never, never>;
type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type Action = () => void;

// Primitives, and what has no JSON.
exact<Jsonify<"a" | 1 | true | null | UserId | Role>, "a" | 1 | true | null | UserId | Role>();
exact<Jsonify<undefined | symbol | Action | typeof Money>, undefined>();
exact<Jsonify<void>, undefined>();
exact<Jsonify<[String, Number, Boolean, Symbol]>, [string, number, boolean, Empty]>();
exact<Jsonify<bigint | BigInt>, never>();

// Types that say nothing.
exact<Jsonify<any>, any>();
exact<Jsonify<never>, never>();
exact<Jsonify<unknown>, unknown>();
exact<Jsonify<object>, unknown>();
exact<Jsonify<object | null>, unknown>();
exact<Jsonify<Empty>, Empty>();
exact<Jsonify<{ a: any; b: unknown; c: object; d: never }>, { a?: any; b?: unknown; c?: unknown; d: never }>();
exact<Jsonify<[any, unknown]>, [any, unknown]>();

// Properties.
exact<Jsonify<{ a: undefined; b: Action; c: symbol; d?: Action; [Symbol.species]: 1; 2: 2 }>, { 2: 2 }>();
exact<
  Jsonify<{ a: 1 | undefined; readonly b: Date | Action; readonly c: null; d?: 1 }>,
  { a?: 1; readonly b?: string; readonly c: null; d?: 1 }
>();
exact<Jsonify<{ a: 1; b?: never } | { a?: never; b: Date }>, { a: 1; b?: never } | { a?: never; b: string }>();
exact<Jsonify<{ a: Date } & { b: 1 }>, { a: string; b: 1 }>();
exact<Jsonify<Record<string, Date | undefined>>, { [key: string]: string }>();
exact<Jsonify<Record<string, Action>>, Empty>();
exact<Jsonify<Record<string, never>>, { [key: string]: never }>();
exact<Jsonify<Record<string, any>>, { [key: string]: any }>();
exact<Jsonify<{ [key: string]: unknown; at: Date }>, { [key: string]: unknown; at: string }>();

// Arrays and tuples.
exact<Jsonify<(Date | undefined)[]>, (string | null)[]>();
exact<Jsonify<readonly [undefined, Action, symbol, Date]>, readonly [null, null, null, string]>();
exact<Jsonify<[1, Date?, ...Action[]]>, [1, (string | null)?, ...null[]]>();
exact<Jsonify<[]>, []>();
exact<Jsonify<never[]>, never[]>();
exact<Jsonify<Date[] & { first(): Date }>, string[]>();
exact<Jsonify<RegExpExecArray>, string[]>();

// `toJSON`.
exact<Jsonify<Date | URL | Readonly<Date> | (Date & { brand: 1 })>, string>();
exact<Jsonify<{ a: 1; toJSON(key: string): { at: Date; save: Action } }>, { at: string }>();
exact<Jsonify<{ toJSON(): Date }>, Empty>();
exact<Jsonify<{ toJSON(): { a: 1; toJSON(): 2 } }>, { a: 1 }>();
exact<Jsonify<{ a: 1; toJSON?(): 2 }>, 2 | { a: 1 }>();
exact<Jsonify<{ toJSON: 1 }>, { toJSON: 1 }>();
exact<Jsonify<{ a: { toJSON(): undefined }; b: { toJSON(): 1 | undefined } }>, { b?: 1 }>();
exact<Jsonify<[{ toJSON(): undefined }]>, [null]>();
exact<Jsonify<{ a: Action & { toJSON(): 1 } }>, { a: 1 }>();
exact<Jsonify<{ toJSON(): any }>, any>();

// Instances.
exact<Jsonify<Money>, { currencyCode: string }>();
exact<Jsonify<Map<string, 1>>, Empty>();
exact<KeysOf<Jsonify<ReadonlySet<1> | WeakMap<object, 1> | RegExp | Promise<1>>>, never>();
exact<KeysOf<Jsonify<ArrayBuffer | DataView | File | URLSearchParams | Headers>>, never>();
exact<Jsonify<Uint8Array>, { [index: number]: number }>();
exact<Jsonify<Error>, Empty>();
exact<Jsonify<AggregateError>, Empty>();
declare class HttpError extends Error {
  readonly name: "HttpError";
  status: number;
}
exact<Jsonify<HttpError>, { readonly name: "HttpError"; status: number }>();
declare class Registry extends Map<string, bigint> {
  label: string;
}
exact<Jsonify<Registry>, { label: string }>();
type Failure = { name: string; message: string; stack?: string; cause?: 1; size: 1 };
exact<Jsonify<Failure>, Failure>();

// Recursive types.
exact<Jsonify<{ data: Json }>, { data: Json }>();
type Rich = Date | Rich[] | { [key: string]: Rich };
exact<Extract<Extract<Jsonify<Rich>, unknown[]>[number], string | Date>, string>();
interface Folder {
  made: Date;
  parent: Folder | undefined;
  children: Folder[];
}
exact<NonNullable<Jsonify<Folder>["children"][0]["parent"]>["made"], string>();
type Sum = Date | ["add", Sum, Sum];
exact<Extract<Extract<Jsonify<Sum>, unknown[]>[1], string | Date>, string>();

// The function.
declare const folder: Folder;
declare const registry: Registry;
expectType<Jsonify<Folder>>(jsonify(folder));
expectType<Jsonify<Folder>>(jsonify<Folder>(folder));
expectType<string[]>([new Date()].map(jsonify));
expectType<undefined>(jsonify(undefined));
expectType<unknown>(jsonify(folder as unknown));
expectType<{ label: string }>(jsonify(registry));
expectType<{ id: string }>(jsonify({ id: { value: 1n, toJSON: () => "1" } }));
expectType<{ id: number }>(jsonify({ id: 1 as number | bigint }));
// @ts-expect-error a bigint
jsonify(1n);
// @ts-expect-error one in a union, beside a member that could hide it
jsonify({ meta: folder as unknown, rows: [{ id: 1n as bigint | null }] });
// @ts-expect-error one beside a property that is a number
jsonify({ count: 1, id: 1n });
// @ts-expect-error the same in a tuple
jsonify([1, 1n] as [number, bigint]);
// @ts-expect-error one from `toJSON`
jsonify({ toJSON: () => 1n });
// @ts-expect-error one in a typed array
jsonify(new BigInt64Array(1));
// @ts-expect-error one beside an index signature
jsonify({ id: 1n } as { id: bigint; [key: string]: unknown });

export function generic<Row, Item extends { at: Date }>(row: Row, rows: Row[], items: Item[]) {
  expectType<Jsonify<Row>>(jsonify(row));
  expectType<Jsonify<Row[]>>(jsonify(rows));
  expectType<Jsonify<Row[]>>(jsonify({ rows }).rows);
  expectType<number>(jsonify(rows).length);
  expectType<string>(jsonify({ row, at: new Date() }).at);
  expectType<Jsonify<Item>[]>(items.map(jsonify));
  const times: string[] = jsonify(items).map((item) => item.at);
  // @ts-expect-error a `Row` may have no JSON, and is then `null`
  const unsafe: Jsonify<Row>[] = jsonify(rows);
  return [times, unsafe];
}

// A tuple with a brand or a method stays a tuple.
exact<Jsonify<[number, Date] & { __brand: "point" }>, [number, string]>();
exact<Jsonify<readonly [1, 2] & { sum(): 3 }>, readonly [1, 2]>();

// Of several overloads, the first that takes no argument counts.
interface Overloaded {
  toJSON(this: { isPopulated: true }): "populated";
  toJSON(options: { flat: true }): "flat";
  toJSON(): { at: Date };
  toJSON<Result>(options?: object): Result;
}
exact<Jsonify<Overloaded>, { at: string }>();
exact<Jsonify<{ toJSON(key: string): "keyed" }>, "keyed">();
