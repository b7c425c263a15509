// biome-ignore-all lint/suspicious/noExplicitAny: what becomes of `any` is one of the cases
// biome-ignore-all lint/correctness/noUnusedPrivateClassMembers: a private member is what marks an instance

import type * as t from "typetwin";
import { camelize, deepReplace, envy, objectify, replace, replaceValues, selectVariant, snakify } from "typetwin";

type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
declare function holds<_ extends true>(): void;

// Strings and keys
holds<Equal<t.CamelCase<"hello_world" | "foo_bar">, "helloWorld" | "fooBar">>();
holds<Equal<t.CamelCase<string>, string>>();
holds<Equal<t.CamelCase<`the_answer_is_${42}`>, "theAnswerIs42">>();
holds<Equal<t.Words<"userIDs">, ["user", "IDs"]>>();

interface City {
  city_name: string;
}
interface Account {
  readonly user_name: string;
  user_email?: string | null;
  pair: ["one_two", City, City?];
  trail: readonly [number, ...City[]];
  created_at: Date;
  on_change(next_value: number): void;
}
holds<
  Equal<
    t.Camelize<Account>,
    {
      readonly userName: string;
      userEmail?: string | null;
      pair: ["one_two", { cityName: string }, { cityName: string }?];
      trail: readonly [number, ...{ cityName: string }[]];
      createdAt: Date;
      onChange: (next_value: number) => void;
    }
  >
>();
holds<Equal<t.Snakify<{ hiWorld: number; hi_world: string }>, { hi_world: string | number }>>();
holds<Equal<t.Snakify<{ aB: unknown; cD: any; 5: { eF: 1 } }>, { a_b: unknown; c_d: any; 5: { e_f: 1 } }>>();
holds<Equal<t.Snakify<Record<string, { aB: 1 }>>, { [key: string]: { a_b: 1 } }>>();

type UserId = string & { readonly brand: "UserId" };
declare class Money {
  private cents: number;
  currencyCode: string;
  inCents(): number;
}
holds<Equal<t.Snakify<{ userId: UserId; netPrice: Money }>, { user_id: UserId; net_price: Money }>>();

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export const stored: Json = snakify({} as { metaData: Json }).meta_data;

const order = { order_id: 1, raw_json: { keep_me: 1 }, by_sku: { ab_1: { unit_price: 2 } }, html_url: "" };
const options = camelize(order, {
  stopPaths: ["raw_json"],
  dictionaries: ["by_sku"],
  exclude: ["order_id"],
  rename: { html_url: "htmlURL" },
});
holds<
  Equal<
    typeof options,
    { order_id: number; rawJson: { keep_me: number }; bySku: { ab_1: { unitPrice: number } }; htmlURL: string }
  >
>();
holds<Equal<t.Camelize<{ a_b: { c_d: 1 } }[], { depth: 1 }>, { aB: { c_d: 1 } }[]>>();
holds<Equal<t.LossyKeys<{ custom_404: 1; sha256: 1; doc: { SPDXID: 1; user_id: 1 } }>, "custom_404" | "SPDXID">>();

// Deep replacement
holds<Equal<t.Replace<string[] | number, string, boolean>, boolean[] | number>>();
holds<Equal<t.Replace<{ c: Array<string | number> }, string, null>, { c: Array<null | number> }>>();
holds<Equal<t.Replace<{ a: string } & { b: number }, string, null>, { a: null; b: number }>>();
holds<
  Equal<
    t.Replace<
      { id: number; tags: string[]; metadata: { author: string; version: number } | null },
      string | { author: string; version: number },
      undefined
    >,
    { id: number; tags: undefined[]; metadata: undefined | null }
  >
>();
const wire = replace(
  { at: new Date(), n: 1 },
  (value): value is Date => value instanceof Date,
  (date) => date.toISOString(),
);
holds<Equal<typeof wire, { at: string; n: number }>>();

type Reply = { user: string; replies: Reply[] };
type User = { id: string; name: string };
const filled = deepReplace(
  {} as { user: string; comments: Reply[] },
  "user",
  (id): User => ({ id, name: id.toUpperCase() }),
);
holds<Equal<(typeof filled)["comments"][number]["replies"][number]["user"], User>>();
holds<Equal<t.DeepReplace<{ user?: string; n: 1 }, "user", User>, { user?: User; n: 1 }>>();
holds<
  Equal<
    t.DeepOmit<{ k: "a"; secret: 1 } | { k: "b"; in: { secret: 2; x: 3 }[] }, "secret">,
    { k: "a" } | { k: "b"; in: { x: 3 }[] }
  >
>();

declare const fancy: { fancy: string };
const swapped = replaceValues([{ foo: "bar", baz: { test: "bar" }, qux: 123 }], { bar: fancy, qux: "foop" });
holds<Equal<(typeof swapped)[0]["baz"]["test"], { fancy: string }>>();
holds<Equal<(typeof swapped)[0]["foop"], 123>>();
holds<Equal<t.ReplaceValues<{ a: string }, { bar: 1 }>, { a: string | 1 }>>();

const networks = { main: 1, test: 2 } as const;
const tokens = { dai: { decimals: 18, address: { 1: "0xA", 2: "0xB" } }, new: { address: { 2: "0xC" } } };
const onMain = selectVariant(tokens, networks.main, networks);
holds<Equal<typeof onMain, { dai: { decimals: number; address: string }; new: { address: undefined } }>>();

// Environment
type Config = { portNumber: number; log: { level: "debug" | "info"; path: string }; apiUrl: `https://${string}` };
holds<
  Equal<
    t.ToEnv<Config>,
    { PORT_NUMBER: `${number}`; LOG_LEVEL: "debug" | "info"; LOG_PATH: string; API_URL: `https://${string}` }
  >
>();
holds<Equal<t.FromEnv<t.ToEnv<Config>>, Config>>();
holds<
  Equal<
    t.ToEnv<{ db?: { ssl: boolean }; hosts: string[] }, { prefix: "APP"; delimiter: "__" }>,
    { APP__DB__SSL?: "true" | "false"; APP__HOSTS: string }
  >
>();
holds<Equal<t.ToEnv<{ a: { b: { c: { d: { e: { f: { g: 1 } } } } } } }>, { A_B_C_D_E_F_G: "1" }>>();
holds<Equal<t.FromEnv<{ PORT_NUMBER: string; LOG_LEVEL: string }>, { portNumber: string; logLevel: string }>>();
holds<
  Equal<
    t.FromEnv<{ MAX_A: "1"; MAX_B: "007"; DB_HOST: "h"; DB_SSL: "TRUE" }>,
    { maxA: 1; maxB: "007"; db: { host: "h"; ssl: true } }
  >
>();
holds<Equal<t.WithPrefix<{ PORT: string }, "APP">, { APP_PORT: string }>>();
holds<Equal<t.WithoutPrefix<{ APP_PORT: string; APPLE_ID: string }, "APP">, { PORT: string }>>();
holds<Equal<t.SchemaToEnv<{ port: number; log: { level: string } }>, { PORT: string; LOG_LEVEL: string }>>();
const settings = objectify({ defaults: { port: 3000, log: { pretty: false } } });
holds<Equal<typeof settings, { port: number; log: { pretty: boolean } }>>();
// @ts-expect-error a Map cannot be written to a variable
envy({ cache: new Map<string, string>() });
