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

// @ts-expect-error only `undefined` stands for no config
override(defaults, null);

// Two unions are merged member by member, unless both have more than 20.
type Tagged<Tag> = Tag extends unknown ? { tag: Tag } : never;
type Twenty = `${0 | 1 | 2 | 3}${0 | 1 | 2 | 3 | 4}`;
type Large = Tagged<Twenty> | { tag: "last"; note: string };
exact<Override<Tagged<Twenty>, Tagged<Twenty>>, Tagged<Twenty>>();
exact<Override<{ tag: "" }, Large>, Large>();
exact<Override<Large, Large>, { tag: Twenty | "last"; note?: string }>();
