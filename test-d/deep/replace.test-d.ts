import { expectType } from "tsd";
import { type Path, type Replace, replace } from "typetwin";
import type { Json, Money, UserId } from "../data/fixtures.js";
import { exact } from "../exact.js";

exact<Replace<string, string, number>, number>();
exact<Replace<string[] | number, string, boolean>, boolean[] | number>();
exact<Replace<{ c: Array<string | number> }, string, null>, { c: Array<null | number> }>();
exact<Replace<{ a: string } & { b: number }, string, null>, { a: null; b: number }>();
exact<Replace<{ at?: Date; log: [Date, 1] }, Date, string>, { at?: string; log: [string, 1] }>();
exact<
  Replace<{ tags: string[]; by: { name: string } | null }, string | { name: string }, undefined>,
  { tags: undefined[]; by: undefined | null }
>();
exact<
  Replace<
    { id: number; tags: string[]; metadata: { author: string; version: number } | null },
    string | { author: string; version: number },
    undefined
  >,
  { id: number; tags: undefined[]; metadata: undefined | null }
>();
exact<Replace<{ readonly [key: string]: Date }, Date, 1>, { readonly [key: string]: 1 }>();
exact<Replace<{ a: Money; b: Map<1, string>; c: UserId }, string, 1>, { a: Money; b: Map<1, string>; c: 1 }>();
exact<Replace<{ a: any; b: unknown }, string, 1>, { a: any; b: unknown }>();
type NoNull = string | number | boolean | undefined | NoNull[] | { [key: string]: NoNull };
exact<Replace<Json, null, undefined>, NoNull>();

interface Author {
  born: Date;
  books: Book[];
}
interface Book {
  by: Author;
}
exact<Replace<Author, Date, string>["books"][0]["by"]["books"][0]["by"]["born"], string>();

expectType<{ at: string; n: number }>(
  replace(
    { at: new Date(), n: 1 },
    (value): value is Date => value instanceof Date,
    (date, path) => {
      expectType<Path>(path);
      return date.toISOString();
    },
  ),
);

// A member that only sometimes matches gives both outcomes.
declare const isMissing: (value: unknown) => value is "n/a";
expectType<{ note: string | null; n: number }>(replace({ note: "", n: 1 }, isMissing, () => null));
exact<Replace<{ note: string }, "n/a", null>, { note: string }>();
type Both<Value, From> = Replace<Value, From, "to", { overlap: true }>;
exact<Both<{ kind: 1 | 2; size: 3 }, { kind: 1 }>, "to" | { kind: 1 | 2; size: 3 }>();
exact<Both<{ kind: 2; size: 3 }, { kind: 1 }>, { kind: 2; size: 3 }>();
exact<Both<{ a?: 1; b: 1 }, { a: 1 }>, "to" | { a?: 1; b: 1 }>();
exact<Both<{ b: 1 }, { a: 1 }>, { b: 1 }>();
exact<Both<`a${string}`, `${string}b`>, "to" | `a${string}`>();
exact<Both<UserId, "n/a">, "to" | UserId>();
exact<Both<"a", UserId>, "to" | "a">();
exact<Both<1, number & { brand: 1 }>, "to" | 1>();
exact<Both<1[], 2[]>, "to" | 1[]>();
exact<Both<[1], [2]>, [1]>();
exact<
  Both<{ name: string; list: 1[]; at: RegExp; n: number }, Date>,
  { name: string; list: 1[]; at: RegExp; n: number }
>();

// Plain data with the shape of an instance may fail `instanceof`.
type Failure = { name: string; message: string; cause: RangeError };
exact<Both<Failure, Error>, "to" | { name: string; message: string; cause: "to" }>();
exact<Both<Failure, Error | { name: string }>, "to">();
exact<Both<Failure, object>, "to">();
exact<Both<Failure, unknown>, "to">();
exact<Replace<Failure, Error, "to">, "to">();
