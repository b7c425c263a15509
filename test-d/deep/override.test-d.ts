import { expectType } from "tsd";
import { type Override, override } from "typetwin";
import { exact } from "../exact.js";

// A config that may be `undefined`.
type Defaults = { retries: number; log: { level: "info" } };
declare const defaults: Defaults;
declare const options: { retries?: number; log?: { level?: "debug" } } | undefined;
expectType<{ retries: number; log: { level: "info" | "debug" } }>(override(defaults, options));
expectType<Defaults>(override(defaults, undefined));
exact<Override<{ a: 1 }, { a: 2; b: 3 } | undefined>, { a: 1 | 2; b?: 3 }>();
exact<Override<{ a: [1] }, { a: [2] } | undefined, { arrayMergeStrategy: "concat" }>, { a: [1] | [1, 2] }>();
exact<Override<{ a: 1 }, any>, any>();

const configure = <Config extends object>(config?: Config) => override(defaults, config);
expectType<{ retries: number; log: { level: "info" }; name?: string }>(configure({ name: "a" }));

// Generic code reads the result by the constraint of either side.
export const retriesOf = <Config extends { retries?: number }>(config?: Config): number =>
  override(defaults, config).retries;
export const hostOf = <Base extends { host: string }>(base: Base): string => override(base, { port: 80 }).host;

// @ts-expect-error only `undefined` stands for no config
override(defaults, null);

// Two unions are merged member by member, unless both have more than 20.
type Tagged<Tag> = Tag extends unknown ? { tag: Tag } : never;
type Twenty = `${0 | 1 | 2 | 3}${0 | 1 | 2 | 3 | 4}`;
type Large = Tagged<Twenty> | { tag: "last"; note: string };
exact<Override<Tagged<Twenty>, Tagged<Twenty>>, Tagged<Twenty>>();
exact<Override<{ tag: "" }, Large>, Large>();
exact<Override<Large, Large>, { tag: Twenty | "last"; note?: string }>();
