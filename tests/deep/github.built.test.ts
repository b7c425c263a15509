import { expect, test } from "vitest";
import { compile } from "../support/compilers.js";

// With nothing to change, each type must give every schema back. Comparing the two makes the compiler read them whole.
const code = `
import type { components } from "@octokit/openapi-types";
import type * as t from "typetwin";

type Schemas = components["schemas"];
type Differ<Result extends Record<keyof Schemas, unknown>> = {
  [Name in keyof Schemas]: [Result[Name], Schemas[Name]] extends [Schemas[Name], Result[Name]] ? never : Name;
}[keyof Schemas];
type None<_ extends never> = 0;
declare const absent: unique symbol;

type Replaced = None<Differ<t.Replace<Schemas, Date, string>>>;
type ByKey = None<Differ<t.DeepReplace<Schemas, typeof absent, string>>>;
type Omitted = None<Differ<t.DeepOmit<Schemas, typeof absent>>>;
type LookedUp = None<Differ<t.ReplaceValues<Schemas, {}>>>;
type OmittedPaths = None<Differ<t.OmitPaths<Schemas, "*.*.absent">>>;
type PickedPaths = None<Differ<t.PickPaths<Schemas, "*">>>;
// An index signature may hold nothing but ids, so this one widens.
const selected: t.SelectVariant<Schemas, 1, 1> = {} as Schemas;
const omitted: t.OmitPaths<Schemas, "**.url"> = {} as Schemas;
const picked: t.PickPaths<Schemas, "issue.user.login" | "*.id">["issue"] = { id: 1, user: { login: "ada" } };
const replaced: t.ReplacePaths<Schemas, "**.url", unknown> = {} as Schemas;
// @ts-expect-error: the comparison does see a change
type Changed = None<Differ<t.DeepOmit<Schemas, "avatar_url">>>;
`;

test("each deep type compiles over all of GitHub's schemas", async () => {
  expect((await compile("7", { "github.ts": code })).diagnostics).toEqual([]);
});
