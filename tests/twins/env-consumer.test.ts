// The env twins as a strict project meets them: with real schema libraries, many variables, and declarations on.

import { envy } from "typetwin";
import { expect, test } from "vitest";
import { compile, versions } from "../support/compilers.js";
import { literal } from "./harness/literal.js";

const group = (size: number, member: (index: number) => [string, unknown]) =>
  Object.fromEntries(Array.from({ length: size }, (_, index) => member(index)));

const wide = group(30, (outer) => [`service${outer}`, group(10, (inner) => [`option${inner}Name`, outer * inner])]);
const flat = group(300, (index) => [`setting${index}Name`, index]);
const deep = Array.from({ length: 60 }).reduce<object>((inner, _, index) => ({ [`k${index}`]: inner }), { end: 1 });

const consumer = `
import * as t from "typetwin";
import { type } from "arktype";
import * as v from "valibot";
import * as z from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod-3";

type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : { type: A };
type Holds<_ extends true> = 0;

const schemas = {
  zod: z.object({ port: z.number().default(1), log: z.object({ at: z.coerce.date() }) }),
  mini: mini.object({ port: mini._default(mini.number(), 1), log: mini.object({ at: mini.coerce.date() }) }),
  zod3: z3.object({ port: z3.number().default(1), log: z3.object({ at: z3.coerce.date() }) }),
  valibot: v.object({ port: v.optional(v.number(), 1), log: v.object({ at: v.pipe(v.string(), v.toDate()) }) }),
  ark: type({ port: "number = 1", log: { at: "string.date.parse" } }),
};
${["zod", "mini", "zod3", "valibot", "ark"]
  .map(
    (name) => `
export const ${name}Config = t.objectify({ schema: schemas.${name} });
type ${name}Output = Holds<Equal<typeof ${name}Config, { port: number; log: { at: Date } }>>;
type ${name}Input = Holds<Equal<t.SchemaToEnv<typeof schemas.${name}>, { PORT?: string; LOG_AT: string }>>;`,
  )
  .join("")}
export const port = t.objectify({ schema: z.object({ port: z.number() }), transform: (config) => config.port });
type Port = Holds<Equal<typeof port, number>>;

type WideTo = Holds<Equal<t.ToEnv<${literal(wide)}>, ${literal(envy(wide))}>>;
type WideFrom = Holds<Equal<t.FromEnv<${literal(envy(wide))}>, ${literal(wide)}>>;
type FlatTo = Holds<Equal<t.ToEnv<${literal(flat)}>, ${literal(envy(flat))}>>;
type FlatFrom = Holds<Equal<t.Objectify<{ env: Partial<${literal(envy(flat))}> }>, Partial<${literal(flat)}>>>;
type DeepTo = Holds<Equal<t.ToEnv<${literal(deep)}>, ${literal(envy(deep))}>>;

export const env = t.envy({ db: { port: 1 }, tags: {} as Record<string, string> });
export const nested = t.objectify({ env: { DB_A: "1", DB_B: "" as string } });
export const unknown = t.objectify();
export const shaped = t.objectify({ defaults: { db: { ports: [1] } } });
export const app = t.objectEnvy({ prefix: "APP", defaults: { a: 1 }, transform: (config) => [config.a] });
export const overridden = t.override({ a: { b: 1 } }, { a: { c: "" } });
export const merged = t.mergeEnv({ a: { b: 1 } }, { A__C: "" });
export const scope = t.camelspace("app");
export const scopes = t.camelspace.of(["app"], { APP_A: "" });
export const prefixed = t.withoutPrefix(t.withPrefix({ A: "" }, "app"), "app");
export const issues = new t.EnvError([]).issues;
`;

// A type error prints a type as a hover does.
const hovers = {
  "t.envy({ db: { port: 1 } })": "{ DB_PORT: `${number}`; }",
  't.objectify({ env: { DB__A: "1" }, delimiter: "__" })': "{ db: { a: 1; }; }",
  '{} as t.FromEnv<{ DB__A: string }, { delimiter: "__" }>': "{ db: { a: string; }; }",
  "t.objectify({ defaults: { db: { ports: [1] } } })": "{ db: { ports: number[]; }; }",
  "t.override({ a: { b: 1 } }, { a: { b: true } })": "{ a: { b: boolean; }; }",
  "t.mergeEnv({}, { A__B: 1 })": "{ a: { b: number; }; }",
  't.camelspace.of(["app"], { APP_A: "" })': "{ app: { a: string; }; }",
};

const mistakes = [
  'import * as t from "typetwin";',
  ...Object.keys(hovers).map((value, index) => `const hover${index}: 0 = ${value};`),
  "t.envy({ db: { cache: new Map() } });",
].join("\n");

test.each(versions)("a strict consumer compiles, and reads plain types, on TypeScript %s", async (version) => {
  const options = { declaration: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  const { diagnostics } = await compile(version, { "consumer.ts": consumer, "mistakes.ts": mistakes }, options);
  expect(diagnostics.map(({ file, message }) => `${file}: ${message}`)).toEqual([
    ...Object.values(hovers).map((hover) => `mistakes.ts: TS2322: Type '${hover}' is not assignable to type '0'.`),
    expect.stringContaining("db.cache cannot be written to a variable"),
  ]);
});
