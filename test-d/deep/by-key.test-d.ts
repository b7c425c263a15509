import { expectType } from "tsd";
import { type DeepOmit, type DeepReplace, deepOmit, deepReplace } from "typetwin";
import type { Json, Money } from "../data/fixtures.js";
import { exact } from "../exact.js";

type Reply = { user: string; replies: Reply[] };
type Post = { user: string; comments: Reply[]; reactions: { user: string }[] };
type User = { id: string; name: string };
declare const post: Post;

const filled = deepReplace(post, "user", (id): User => {
  expectType<string>(id);
  return { id, name: id.toUpperCase() };
});
expectType<DeepReplace<Post, "user", User>>(filled);
exact<(typeof filled)["comments"][number]["replies"][number]["user"], User>();
exact<DeepReplace<{ user?: string; n: 1 }, "user", User>, { user?: User; n: 1 }>();
exact<DeepReplace<{ a: 1; b: [{ c: 2; 0: 3 }] }, "a" | "c" | 0, null>, { a: null; b: [{ c: null; 0: null }] }>();
exact<DeepReplace<{ m: Money }, "currencyCode", 1>, { m: Money }>();
exact<DeepReplace<Record<string, { n: 1 }>, "user", 2>, { [key: string]: { n: 1 } | 2 }>();
exact<DeepReplace<Record<number, 1>, "user", 2>, { [key: number]: 1 }>();

// The replacer gets the union of all that is found, and nothing from inside a match.
declare function foundUnderA<Value>(): Parameters<Parameters<typeof deepReplace<Value, "a", 0>>[2]>[0];
expectType<1 | 2 | 3>(foundUnderA<{ a: 1; b: { a: 1; more: [{ a: 2 }] } | { a: 3 } }>());
expectType<{ a: 2 }>(foundUnderA<{ a: { a: 2 } }>());
expectType<1 | undefined>(foundUnderA<{ a?: 1 }>());
expectType<1 | { a: 2 } | 2>(foundUnderA<{ a: 1; byId: Record<string, { a: 2 }> }>());
expectType<Json>(foundUnderA<Json>());
expectType<unknown>(foundUnderA<{ a: 1; meta: unknown }>());
expectType<unknown>(foundUnderA<{ a: 1; meta: object }>());
expectType<1>(foundUnderA<{ a: 1; meta: {}; at: Date }>());
interface Ping {
  a: "ping";
  pong?: Pong;
}
interface Pong {
  a: "pong";
  pings: Ping[];
}
expectType<"ping" | "pong">(foundUnderA<Ping>());
type Growing<Item> = { a: Item; next: Growing<[Item]> };
expectType<unknown>(foundUnderA<Growing<1>>());

exact<
  DeepOmit<{ k: "a"; secret: 1 } | { k: "b"; in: { secret: 2; x: 3 }[] }, "secret">,
  { k: "a" } | { k: "b"; in: { x: 3 }[] }
>();
type Anonymous = { replies: Anonymous[] };
exact<DeepOmit<Reply, "user">, Anonymous>();
exact<DeepOmit<{ [key: string]: 1; a: 1; readonly b: 1 }, "a">, { [key: string]: 1; readonly b: 1 }>();
declare const pair: { a: 1; b: 2; c: 3 };
expectType<{ c: 3 }>(deepOmit(pair, ["a", "b"]));

// An argument whose type allows several keys need not name them all.
declare const either: "a" | "b";
declare const some: ("a" | "b")[];
declare const anyKey: string;
expectType<{ a?: 1; b?: 2; c: 3 }>(deepOmit(pair, either));
expectType<{ a?: 1; b?: 2; c: 3 }>(deepOmit(pair, some));
expectType<{ a?: 1; b?: 2; c?: 3 }>(deepOmit(pair, anyKey));
expectType<{ a: 1 | null; b: 2 | null; c: 3 }>(deepReplace(pair, either, () => null));
expectType<{ data?: Json }>(deepOmit({} as { data: Json }, anyKey));
