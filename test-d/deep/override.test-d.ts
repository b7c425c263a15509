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

// A number and its text are one key.
exact<Override<{ 404: { title: string } }, { "404": null }>, { 404: null }>();
exact<Override<{ "404": { a: 1 } }, { 404: { b: 2 } }>, { 404: { a: 1; b: 2 } }>();
exact<Override<{ 404: 1 }, { "404"?: 2 }>, { 404: 1 | 2 }>();
exact<Override<{ 1: 1 }, { "1.0": 2 }>, { 1: 1; "1.0": 2 }>();
exact<Override<Record<number, { a: 1 }>, { "404": { b: 2 } }>["404"], { b: 2 } | { a: 1; b: 2 }>();
exact<Override<{ "404": 1; other: 1 }, Record<number, 2>>["404"], 1 | 2>();
exact<Override<{ "404": 1; other: 1 }, Record<number, 2>>["other"], 1>();
exact<Override<{ 404: 1 }, Record<string, 2>>[string], 1 | 2>();
exact<Override<Record<number, 1>, Record<string, 2>>[500], 1 | 2>();
exact<Override<Record<404 | 500, 1>, { "404": 2 }>, { 404: 2; 500: 1 }>();
enum Status {
  Gone = 410,
}
exact<Override<Record<Status, 1>, { "410": 2 }>[Status.Gone], 2>();
exact<Override<{ "410": 1 }, Record<Status, 2>>[Status.Gone], 2>();
