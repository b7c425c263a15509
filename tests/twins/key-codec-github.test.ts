import { expect, test } from "vitest";
import { compile } from "../support/compilers.js";
import { githubSchemas } from "../support/github.js";

// The compiler takes an intersection and the one object that it stands for to be different types. So each side goes
// through a mapped type that only removes `readonly`.
const PRELUDE = `import type { components } from "@octokit/openapi-types";
import type { DecodeKeys, EncodeKeys } from "typetwin";
type Mutable<T> = T extends readonly unknown[] ? Mutable<T[number]>[]
  : T extends object ? { -readonly [K in keyof T]: Mutable<T[K]> } : T;
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
type Holds<_ extends true> = 0;
type ComesBack<T> = Same<Mutable<EncodeKeys<DecodeKeys<T>>>, Mutable<T>>;`;

/** These have a key such as `timePeriod` on the wire, which `encode` converts. */
const WITH_CAMEL_CASE_KEYS = [
  "billing-ai-credit-usage-report-org",
  "billing-ai-credit-usage-report-user",
  "billing-premium-request-usage-report-org",
  "billing-premium-request-usage-report-user",
  "billing-usage-report",
  "billing-usage-report-user",
  "billing-usage-summary-report-org",
  "billing-usage-summary-report-user",
  "dependency-graph-spdx-sbom",
  "scim-error",
];

test("GitHub's schemas come back from a codec, but for those with a key in camel case", async () => {
  const { names } = githubSchemas();
  const lines = names.map((name, index) => `type _${index} = Holds<ComesBack<components["schemas"]["${name}"]>>;`);
  const { diagnostics } = await compile("7", { "schemas.ts": [...lines, PRELUDE].join("\n") });
  expect(diagnostics.map(({ line, message }) => names[line - 1] ?? message).sort()).toEqual(WITH_CAMEL_CASE_KEYS);
});
