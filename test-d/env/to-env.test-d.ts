import { expectType } from "tsd";
import { envy, type SchemaToEnv, type ToEnv } from "typetwin";

declare function a<Type>(): Type;

type Config = { portNumber: number; log: { level: "debug" | "info"; path: string }; apiUrl: `https://${string}` };
expectType<{ PORT_NUMBER: `${number}`; LOG_LEVEL: "debug" | "info"; LOG_PATH: string; API_URL: `https://${string}` }>(
  a<ToEnv<Config>>(),
);
expectType<{ APP__DB__SSL?: "true" | "false"; APP__HOSTS: string }>(
  a<ToEnv<{ db?: { ssl: boolean }; hosts: string[] }, { prefix: "APP"; delimiter: "__" }>>(),
);
expectType<{ A_B_C_D_E_F_G: "1" }>(a<ToEnv<{ a: { b: { c: { d: { e: { f: { g: 1 } } } } } } }>>());

// Leaves
enum Level {
  Info = "info",
}
enum Port {
  Http = 80,
}
type UserId = string & { readonly brand: "UserId" };
expectType<{ A: `${bigint}`; B: "5"; C: string; D: string; E: string; 404: "80" }>(
  a<ToEnv<{ readonly a: bigint; b: 5n; c: Date; d: URL; e: readonly [1, { x: 2 }]; 404: 80; [Symbol.species]: 1 }>>(),
);
expectType<{ A: Level; B: "80"; C: UserId; D: `${number}` }>(
  a<ToEnv<{ a: Level; b: Port; c: UserId; d: number & { brand: 1 } }>>(),
);

// What may be missing
expectType<{ A?: string; B?: "1"; C_D?: "2" }>(
  a<ToEnv<{ a: string | null; b: 1 | undefined; c: { d: 2 } | null; e: null; f: never }>>(),
);
expectType<{ KIND: "a" | "b"; X?: "1" }>(a<ToEnv<{ kind: "a"; x: 1 } | { kind: "b" }>>());
expectType<{ DB?: string; DB_PORT?: "1" }>(a<ToEnv<{ db: string | { port: 1 } }>>());

// Patterns
expectType<{ [name: `TAGS_${string}`]: `${number}` }>(a<ToEnv<{ tags?: Record<string, number> }>>());
expectType<{ [name: `AT_${string}_HOST`]: string }>(a<ToEnv<{ at: Record<string, { host: string }> }>>());
expectType<{ [name: `A_${string}`]: string; A_ID: "1" }>(a<ToEnv<{ a: { id: "1"; [key: string]: string } }>>());
interface Chain {
  id: number;
  next?: Chain;
  all: Chain[];
}
expectType<{ [name: `NEXT_${string}`]: string; ID: `${number}`; ALL: string }>(a<ToEnv<Chain>>());
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
expectType<{ [name: `A_${string}`]: string; [name: `A_${string}_${string}`]: string; A?: string }>(
  a<ToEnv<{ a: Json }>>(),
);
interface Point {
  x: 1;
}
expectType<{ FROM_X: "1"; TO_X: "1" }>(a<ToEnv<{ from: Point; to: Point }>>());

// Types with too many paths to list: a level of more than 25 deep values ends in patterns.
type TwentyFive = `${"A" | "B" | "C" | "D" | "E"}${1 | 2 | 3 | 4 | 5}`;
type TwentySix = TwentyFive | "F";
interface Linked {
  id: 1;
  next?: Linked;
}
expectType<"1">(a<ToEnv<Record<TwentyFive, Linked>>>().A1_ID);
expectType<{ [name: `${TwentySix}_${string}`]: string }>(a<ToEnv<Record<TwentySix, Linked>>>());
expectType<"1">(a<ToEnv<Record<TwentySix, Linked> & { at: { point: Point } }>>().AT_POINT_X);
expectType<"1">(a<ToEnv<Record<TwentySix, { at: Point; extra: any }> & { one: Linked }>>().F_AT_X);
expectType<"1">(a<ToEnv<Record<TwentySix, Point> & { one: Linked }>>().ONE_ID);
// So does one union of many objects, if it is deep.
type Variants<Body, Tag = TwentySix> = Tag extends string ? { tag: Tag; body: Body } : never;
expectType<{ [name: `DATA_${string}`]: string }>(a<ToEnv<{ data: Variants<Linked> }>>());
expectType<{ DATA_TAG: TwentySix; DATA_BODY_X: "1" }>(a<ToEnv<{ data: Variants<Point> }>>());

// These never meet themselves again.
interface Doubling<Item> {
  id: 1;
  item: Item;
  left?: Doubling<[Item]>;
  right?: Doubling<{ item: Item }>;
}
interface Counting<Count extends 0[]> {
  depth: Count["length"];
  next: Counting<[...Count, 0]>;
}
expectType<"1" | undefined>(envy(a<Doubling<1>>()).LEFT_RIGHT_ID);
expectType<"2">(envy(a<Counting<[]>>()).NEXT_NEXT_DEPTH);

// What cannot be known
expectType<{ [name: `A_${string}`]: string; A?: string }>(a<ToEnv<{ a: unknown }>>());
expectType<{ [name: `A_${string}`]: string; A?: string }>(a<ToEnv<{ a: any }>>());
expectType<{ [name: string]: string }>(a<ToEnv<any>>());
expectType<{ [name: string]: string }>(a<ToEnv<object>>());
expectType<{}>(a<ToEnv<{}>>());
expectType<[never]>(a<[ToEnv<never>]>());
expectType<{ [name: `${string}A`]: "1" }>(a<ToEnv<{ a: 1 }, { prefix: string }>>());
expectType<{ X_A: "1" } | { A: "1" }>(a<ToEnv<{ a: 1 }, { prefix?: "X" }>>());

expectType<{ MY_APP_PORT: `${number}` }>(envy({ port: 80 }, { prefix: "myApp" }));
expectType<{ PORT: "80" }>(envy({ port: 80 } as const));
expectType<{ A_B: { error: "a.b cannot be written to a variable" } }>(a<ToEnv<{ a: { b: Set<1> } }>>());
// @ts-expect-error a Map cannot be written to a variable
envy({ cache: new Map<string, string>() });
// @ts-expect-error nor can a function
envy({ on: { start() {} } });
// @ts-expect-error nor can a Set, even inside an array
envy({ list: [{ ids: new Set<number>() }] });

expectType<{ PORT: string; LOG_LEVEL: string }>(a<SchemaToEnv<{ port: number; log: { level: string } }>>());
expectType<{ X__A?: string; X__B: string }>(
  a<SchemaToEnv<{ a: 1 | null; b: Set<1> }, { prefix: "x"; delimiter: "__" }>>(),
);
